namespace Taktwise.Search;

/// <summary>
/// The evenest that a partly filled line can still become. A sum of squares is convex, so equal shares are best.
/// </summary>
internal sealed class PileBound
{
    private readonly int operators;
    private readonly double slowest;
    private readonly double fastest;
    private readonly bool isWhole;
    private readonly (int Job, double Work)[] longestFirst;

    public PileBound(Problem problem)
    {
        operators = problem.Line.Operators!.Value;
        slowest = problem.Floor.Paces.Min();
        fastest = problem.Floor.Paces.Max();

        // Replicas split a job's work among several operators, and then neither refinement holds.
        var isSingle = problem.ReplicaLevels is [1];
        isWhole = isSingle && problem.Jobs.All(job => double.IsInteger(job.Work));
        longestFirst = isSingle
            ? [.. problem.Jobs.Select((job, index) => (index, job.Work)).OrderByDescending(job => job.Work)]
            : [];
    }

    /// <summary>Whether all positions have one speed, so that the mean load is known in advance.</summary>
    public bool HasOnePace => slowest == fastest;

    /// <summary>A lower limit on the squared index, when the other operators share the work that is left.</summary>
    public double Of(Piles piles, double workLeft, ulong[] placed)
    {
        var left = operators - piles.Count;
        if (!HasOnePace)
        {
            // The rest adds least to the index when its mean is the done loads' sum of squares over their sum.
            var ideal = piles.Sum > 0 ? left * ((piles.Spread / piles.Sum) + piles.Mean) : double.MaxValue;
            return (piles + Piles.Equal(left, Math.Clamp(ideal, workLeft / fastest, workLeft / slowest))).SquaredIndex;
        }

        // A job longer than an even share is best left alone, and whole ticks cannot be shared quite evenly.
        foreach (var (job, work) in longestFirst)
        {
            if (left <= 1 || work * left <= workLeft)
                break;
            if (!placed.Has(job))
            {
                piles = piles + Piles.Equal(1, work / fastest);
                workLeft = workLeft - work;
                left = left - 1;
            }
        }

        var over = isWhole && left > 0 ? workLeft % left : 0;
        return (
            piles
            + new Piles(left, workLeft / fastest, over == 0 ? 0 : over * (left - over) / left / (fastest * fastest))
        ).SquaredIndex;
    }

    /// <summary>
    /// The load to aim the next operator at, and how far from it a load can be and still beat a squared index.
    /// </summary>
    public (double Centre, double Reach) Window(Piles piles, double workLeft, double toBeat)
    {
        var left = operators - piles.Count;
        if (!HasOnePace)
            return (
                piles.Sum > 0 ? piles.Mean : workLeft / left / Math.Sqrt(slowest * fastest),
                double.PositiveInfinity
            );
        var even = piles + Piles.Equal(left, workLeft / fastest);
        var spare = Math.Max(0, (toBeat * even.Mean * even.Mean) - even.Spread);
        return (workLeft / fastest / left, Math.Sqrt(spare * (left - 1) / left) + (1e-9 * even.Sum));
    }
}
