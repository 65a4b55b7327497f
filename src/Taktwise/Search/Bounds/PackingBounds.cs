using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// Several packing bounds laid side by side, so that one pass of vector additions weighs a load on all of them.
/// </summary>
internal sealed class PackingBounds
{
    private const int Most = 96;
    private const int Lasting = 8;

    private readonly Problem problem;

    public PackingBounds(Problem problem, IReadOnlyList<PackingBound> all)
    {
        this.problem = problem;
        var unit = Unit(problem);
        All = unit == 0 ? [] : all;
        Blocks = (All.Count + Vector<int>.Count - 1) / Vector<int>.Count;
        Weights = new Vector<int>[problem.Count * Blocks];
        PerOperator = new Vector<int>[Blocks];
        Totals = new Vector<int>[Blocks];
        var weights = System.Runtime.InteropServices.MemoryMarshal.Cast<Vector<int>, int>(Weights.AsSpan());
        for (var lane = 0; lane < All.Count; lane++)
        {
            // Rounding weights down, to fit 32 bits, keeps a packing bound true.
            var packingBound = All[lane];
            var perOperator = Math.Min(unit, packingBound.PerOperator);
            var total = 0;
            for (var job = 0; job < problem.Count; job++)
            {
                var weight =
                    perOperator == packingBound.PerOperator
                        ? packingBound.Weights[job]
                        : (long)(new BigInteger(packingBound.Weights[job]) * perOperator / packingBound.PerOperator);
                total += weights[(job * Blocks * Vector<int>.Count) + lane] = (int)
                    Math.Min(weight, perOperator * problem.ReplicaLevels[^1]);
            }

            var (block, place) = Math.DivRem(lane, Vector<int>.Count);
            PerOperator[block] = PerOperator[block].WithElement(place, (int)perOperator);
            Totals[block] = Totals[block].WithElement(place, total);
            Bound = Math.Max(Bound, (int)((total + perOperator - 1) / perOperator));
        }

        Strongest = All.MaxBy(packingBound => packingBound.Operators);
    }

    public IReadOnlyList<PackingBound> All { get; }

    public PackingBound? Strongest { get; }

    /// <summary>The vectors that one job's weights fill.</summary>
    public int Blocks { get; }

    public Vector<int>[] Weights { get; }

    public Vector<int>[] PerOperator { get; }

    public Vector<int>[] Totals { get; }

    /// <summary>The operators that all the jobs need.</summary>
    public int Bound { get; }

    /// <summary>The largest weight per operator at which no sum overflows.</summary>
    public static long Unit(Problem problem) => (1L << 30) / ((long)problem.Count * problem.ReplicaLevels[^1]);

    /// <summary>
    /// When there are too many, the oldest makes way, unless it is among the first few or the strongest.
    /// </summary>
    public PackingBounds With(PackingBound packingBound)
    {
        List<PackingBound> all = [.. All, packingBound];
        if (all.Count > Most)
            all.RemoveAt(ReferenceEquals(all[Lasting], Strongest) ? Lasting + 1 : Lasting);
        return new(problem, all);
    }
}
