namespace Taktwise.Search;

/// <summary>
/// The rules on what may share one station, other than time: side, apart groups, kinds of equipment and limits.
/// </summary>
internal sealed class StationRules(Problem problem)
{
    private readonly bool[] apartTaken = new bool[problem.ApartGroups];
    private readonly int[] equipmentUses = new int[problem.EquipmentKinds];
    private readonly long[] quantities = new long[problem.Limits.Length];
    private readonly int maxKinds = problem.Line.MaxEquipmentKinds ?? int.MaxValue;
    private readonly Stack<long> longestSpans = new([0]);
    private long variance;
    private int kinds;
    private int sidedJobs;
    private int side;

    /// <summary>
    /// What a safety margin leaves of a capacity once the job is added; negative if an unattended job no longer fits.
    /// </summary>
    public long Room(long capacity, Job job)
    {
        if (problem.Grain == 0)
            return capacity;
        var room = capacity - problem.Margin(variance + job.Variance);
        return Math.Max(longestSpans.Peek(), job.Span) <= room ? room : -1;
    }

    public bool Admits(Job job)
    {
        if (sidedJobs > 0 && job.Side >= 0 && job.Side != side)
            return false;
        foreach (var group in job.Apart)
        {
            if (apartTaken[group])
                return false;
        }

        for (var quantity = 0; quantity < quantities.Length; quantity++)
        {
            if (quantities[quantity] + job.Quantities[quantity] > problem.Limits[quantity])
                return false;
        }

        var needed = kinds;
        foreach (var kind in job.Needs)
            needed += equipmentUses[kind] == 0 ? 1 : 0;
        return needed <= maxKinds;
    }

    /// <summary>The job must be one that the station admits.</summary>
    public void Add(Job job)
    {
        longestSpans.Push(Math.Max(longestSpans.Peek(), job.Span));
        Shift(job, 1);
    }

    /// <summary>Takes out the job that was added last.</summary>
    public void Remove(Job job)
    {
        longestSpans.Pop();
        Shift(job, -1);
    }

    private void Shift(Job job, int sign)
    {
        variance += sign * job.Variance;
        if (job.Side >= 0)
        {
            sidedJobs = sidedJobs + sign;
            side = job.Side;
        }
        foreach (var group in job.Apart)
            apartTaken[group] = sign > 0;
        for (var quantity = 0; quantity < quantities.Length; quantity++)
            quantities[quantity] += sign * job.Quantities[quantity];
        foreach (var kind in job.Needs)
        {
            kinds -= Math.Sign(equipmentUses[kind]);
            equipmentUses[kind] += sign;
            kinds += Math.Sign(equipmentUses[kind]);
        }
    }
}
