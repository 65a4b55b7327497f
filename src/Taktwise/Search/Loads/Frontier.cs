using System.Numerics;

namespace Taktwise.Search;

/// <summary>
/// What is known about one set of placed jobs: which jobs are free to go next, and how much work is left. States that
/// follow each other in a search differ little, so it moves from one to the next by their difference.
/// </summary>
internal sealed class Frontier
{
    private readonly Direction direction;
    private readonly int[] stationsNeeded;
    private readonly long[] workByStationsNeeded;

    public Frontier(Direction direction)
    {
        this.direction = direction;
        var problem = direction.Problem;
        var order = direction.Order;
        Placed = new ulong[problem.Words];
        Orders = problem.IsU ? [order, order.Reverse] : [order];
        Waiting = Array.ConvertAll(Orders, leg => Array.ConvertAll(leg.Previous, before => before.Length));
        Free = Array.ConvertAll(Orders, _ => new ulong[problem.Words]);
        Work = (long[])direction.Trial.Totals.Clone();
        JobsLeft = problem.Count;
        stationsNeeded = direction.StationsNeeded;
        workByStationsNeeded = new long[stationsNeeded.DefaultIfEmpty().Max() + 1];
        for (var job = 0; job < problem.Count; job++)
        {
            for (var leg = 0; leg < Orders.Length; leg++)
            {
                if (Waiting[leg][job] == 0)
                    Free[leg].Add(job);
            }

            if (stationsNeeded.Length > 0)
                workByStationsNeeded[stationsNeeded[job]] += direction.Trial.Times[job];
        }

        PackingBounds = direction.Trial.PackingBounds;
        Weight = (Vector<int>[])PackingBounds.Totals.Clone();
    }

    public ulong[] Placed { get; }

    public ulong Hash { get; private set; }

    public int JobsLeft { get; private set; }

    /// <summary>The order of the jobs on each leg: the back leg of a U line takes them from the other end.</summary>
    public Precedence[] Orders { get; }

    /// <summary>For each leg and job, the jobs that it still waits for.</summary>
    public int[][] Waiting { get; }

    /// <summary>For each leg, the jobs that wait for none, placed ones included.</summary>
    public ulong[][] Free { get; }

    /// <summary>The work left, for each model.</summary>
    public long[] Work { get; }

    public PackingBounds PackingBounds { get; private set; }

    /// <summary>The weight left on each of <see cref="PackingBounds"/>.</summary>
    public Vector<int>[] Weight { get; private set; }

    public static ulong HashOf(int job) => SplitMix.Mix((ulong)job);

    /// <returns>The jobs that changed, as a measure of effort.</returns>
    public int MoveTo(ReadOnlySpan<ulong> placed)
    {
        var changes = 0;
        for (var word = 0; word < Placed.Length; word++)
        {
            for (var rest = Placed[word] ^ placed[word]; rest != 0; rest &= rest - 1, changes++)
            {
                var bit = BitOperations.TrailingZeroCount(rest);
                Shift((word << 6) + bit, ((placed[word] >> bit) & 1) != 0 ? -1 : 1);
            }

            Placed[word] = placed[word];
        }

        if (PackingBounds != direction.Trial.PackingBounds)
            Reweigh();
        return changes;
    }

    /// <summary>Whether the packing bounds and the tails leave room to finish with so many operators.</summary>
    public bool CanFinishWith(int operators)
    {
        for (var block = 0; block < Weight.Length; block++)
        {
            if (Vector.GreaterThanAny(Weight[block], PackingBounds.PerOperator[block] * operators))
                return false;
        }

        // Johnson: the jobs that need k stations from their own to the end must all be in the first operators - k + 1.
        var capacity = direction.Trial.Largest[0];
        long work = 0;
        for (var needed = workByStationsNeeded.Length - 1; needed > 1; needed--)
        {
            work += workByStationsNeeded[needed];
            if (work > 0 && work > (operators - needed + 1) * capacity)
                return false;
        }

        return true;
    }

    private void Shift(int job, int sign)
    {
        var trial = direction.Trial;
        Hash ^= HashOf(job);
        JobsLeft += sign;
        for (var model = 0; model < Work.Length; model++)
            Work[model] += sign * trial.Time(job, model);
        if (stationsNeeded.Length > 0)
            workByStationsNeeded[stationsNeeded[job]] += sign * trial.Times[job];
        var weight = Weight;
        var weights = PackingBounds.Weights;
        for (var block = 0; block < weight.Length; block++)
            weight[block] += weights[(job * weight.Length) + block] * sign;
        for (var leg = 0; leg < Orders.Length; leg++)
        {
            var waiting = Waiting[leg];
            var free = Free[leg];
            foreach (var next in Orders[leg].Next[job])
            {
                if ((waiting[next] += sign) == 0)
                    free.Add(next);
                else
                    free.Remove(next);
            }
        }
    }

    private void Reweigh()
    {
        PackingBounds = direction.Trial.PackingBounds;
        Weight = (Vector<int>[])PackingBounds.Totals.Clone();
        foreach (var job in Placed.Jobs())
        {
            for (var block = 0; block < Weight.Length; block++)
                Weight[block] -= PackingBounds.Weights[(job * Weight.Length) + block];
        }
    }
}
