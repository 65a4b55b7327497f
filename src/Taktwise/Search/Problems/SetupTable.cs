namespace Taktwise.Search;

/// <summary>The changeover between any two jobs, seen from one end of the line, in whole multiples of one unit.</summary>
internal sealed class SetupTable
{
    private readonly int count;
    private readonly long[] forward;
    private readonly long[] back;

    /// <param name="changeovers">By task.</param>
    /// <param name="tasks">Each job's only task.</param>
    public SetupTable(Changeovers changeovers, int[] tasks)
    {
        count = tasks.Length;
        forward = new long[count * count];
        back = new long[count * count];
        var unit = changeovers.Crossing;
        for (var entry = 0; entry < forward.Length; entry++)
        {
            var (from, to) = Math.DivRem(entry, count);
            forward[entry] = from == to ? 0 : changeovers.Between(tasks[from], tasks[to], isBack: false).Total;
            back[entry] = changeovers.Between(tasks[from], tasks[to], isBack: true).Total;
            unit = Divisor(Divisor(unit, forward[entry]), back[entry]);
        }

        unit = unit == 0 ? LineIndex.Billion : unit;
        for (var entry = 0; entry < forward.Length; entry++)
        {
            forward[entry] /= unit;
            back[entry] /= unit;
            Largest = Math.Max(Largest, Math.Max(forward[entry], back[entry]));
            Mean += (double)forward[entry] / forward.Length;
        }

        Crossing = changeovers.Crossing / unit;
        Unit = (decimal)unit / LineIndex.Billion;
    }

    private SetupTable(SetupTable other)
    {
        count = other.count;
        forward = Transposed(other.forward);
        back = Transposed(other.back);
        Unit = other.Unit;
        Largest = other.Largest;
        Mean = other.Mean;
        Crossing = other.Crossing;
    }

    /// <summary>In the line's time unit.</summary>
    public decimal Unit { get; }

    public long Largest { get; }

    /// <summary>Of the forward set-ups: the yardstick for trading them against other merits.</summary>
    public double Mean { get; }

    /// <summary>See <see cref="Changeovers.Crossing"/>.</summary>
    public long Crossing { get; }

    /// <summary>More than any station can need.</summary>
    public System.Numerics.BigInteger Most => ((System.Numerics.BigInteger)Largest * count) + (2 * Crossing);

    /// <summary>For a search from the end of the line, which builds each working order backwards.</summary>
    public SetupTable Reverse => field ??= new(this);

    public long Forward(int from, int to) => forward[(from * count) + to];

    /// <summary>From a station's last job to its first.</summary>
    public long Back(int last, int first) => back[(last * count) + first];

    /// <summary>Of a whole working order on one leg.</summary>
    public long Total(ReadOnlySpan<int> jobs)
    {
        var total = jobs.IsEmpty ? 0 : Back(jobs[^1], jobs[0]);
        for (var turn = 1; turn < jobs.Length; turn++)
            total += Forward(jobs[turn - 1], jobs[turn]);
        return total;
    }

    /// <summary>What a working order gains if a run of jobs comes in at a turn, apart from the run's own set-ups.</summary>
    public long Detour(ReadOnlySpan<int> jobs, int turn, int runFirst, int runLast)
    {
        if (jobs.IsEmpty)
            return Back(runLast, runFirst);
        if (turn == 0)
            return Back(jobs[^1], runFirst) + Forward(runLast, jobs[0]) - Back(jobs[^1], jobs[0]);
        if (turn == jobs.Length)
            return Forward(jobs[^1], runFirst) + Back(runLast, jobs[0]) - Back(jobs[^1], jobs[0]);
        return Forward(jobs[turn - 1], runFirst) + Forward(runLast, jobs[turn]) - Forward(jobs[turn - 1], jobs[turn]);
    }

    private static long Divisor(long a, long b)
    {
        while (a != 0)
            (a, b) = (b % a, a);
        return b;
    }

    private long[] Transposed(long[] table)
    {
        var turned = new long[table.Length];
        for (var entry = 0; entry < table.Length; entry++)
            turned[entry] = table[(entry % count * count) + (entry / count)];
        return turned;
    }
}
