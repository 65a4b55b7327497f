namespace Taktwise.Search;

/// <summary>
/// Gilmore and Gomory's bin packing, on the busiest model's times alone. Jobs of one size share a row, so it suits any
/// line length.
/// </summary>
internal sealed class SizePricer : Pricer
{
    private const int Grid = 1000;

    private readonly int capacity;
    private readonly int replicas;
    private readonly int[] sizes;

    /// <param name="trial">One whose stations all have the same replicas.</param>
    public SizePricer(Trial trial)
    {
        // Rounding times down to a coarser grid lets every true load through.
        var model = trial.Totals.PlaceOfLargest();
        var largest = Math.Max(1, trial.Largest[0]);
        capacity = (int)Math.Min(Grid, largest);
        replicas = trial.Problem.ReplicaLevels[0];
        var jobSizes = Enumerable
            .Range(0, trial.Problem.Count)
            .Select(job => (int)(Math.BigMul(trial.Time(job, model), capacity) / largest))
            .ToArray();
        sizes = [.. jobSizes.Where(size => size > 0).Distinct().Order()];
        RowOf = Array.ConvertAll(jobSizes, size => Math.Max(-1, Array.BinarySearch(sizes, size)));
    }

    /// <summary>A job of no size has no row: -1.</summary>
    public override int[] RowOf { get; }

    public override long? Price(long[] weights, long unit, List<Pattern> heavy)
    {
        var best = new long[capacity + 1];
        var last = new int[capacity + 1];
        Array.Fill(last, -1);
        for (var row = 0; row < sizes.Length; row++)
        {
            if (weights[row] <= best[sizes[row]])
                continue;
            for (var room = sizes[row]; room <= capacity; room++)
            {
                if (best[room - sizes[row]] + weights[row] > best[room])
                {
                    best[room] = best[room - sizes[row]] + weights[row];
                    last[room] = row;
                }
            }

            Steps += capacity >> 2;
        }

        for (var row = 0; row < sizes.Length; row++)
        {
            var room = capacity - sizes[row];
            if (weights[row] + best[room] <= unit * replicas)
                continue;
            var rows = new List<int> { row };
            for (; last[room] >= 0; room -= sizes[last[room]])
                rows.Add(last[room]);
            heavy.Add(new Pattern([.. rows], replicas));
        }

        return (best[capacity] + replicas - 1) / replicas;
    }
}
