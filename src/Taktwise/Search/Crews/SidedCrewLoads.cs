namespace Taktwise.Search;

/// <summary>
/// Loads of one position of a sided line, with a given worker on each manned side. Every timetable with no needless
/// waiting is reached by placing its jobs in order of their starts.
/// </summary>
internal sealed class SidedCrewLoads(CrewTrial trial) : CrewLoads(trial)
{
    private const int MostCrewsKept = 4000;

    private readonly Timetable table = new(trial.Problem, trial.Problem.Order);
    private readonly Dictionary<string, CommonTimes?> known = [];
    private readonly ulong[][] able = [.. trial.Problem.Line.SideNames.Select(_ => new ulong[trial.Problem.Words])];
    private int operators;

    protected override bool Build(Post post, bool isFromEnd)
    {
        var key = string.Join(' ', post.Kinds);
        if (!known.TryGetValue(key, out var times))
        {
            if (known.Count == MostCrewsKept)
                known.Clear();
            known[key] = times = InOneUnit(post.Kinds);
            Steps += 10 * Problem.Count * able.Length;
        }

        if (times is null)
            return false;
        var place = Problem.Floor.KindOf(post.Position);
        var capacity = Trial.Cycle * Problem.Floor.Speeds[place] / times.Unit ?? times.TotalSpan;
        table.Retime(times.Jobs, times.Grain, times.SetupTick);
        table.Capacity = (long)Fraction.Min(capacity, times.TotalSpan).Floor();
        operators = post.Operators;
        for (var side = 0; side < able.Length; side++)
        {
            Array.Clear(able[side]);
            if (post.Kinds[side] >= 0)
                able[side].UnionWith(Trial.Roster.Kinds[post.Kinds[side]].Able);
            able[side].IntersectWith(Problem.Floor.Allowed[place]);
        }

        Steps += 100;
        ListAll(0, -1);

        // Synchronous jobs of no length can be tangled in ways that placing a group in one go does not reach.
        return !times.HasInstantSynchronousJob;
    }

    // Sides wait for each other, so their workers need one tick. Null if that is too fine to count in.
    private CommonTimes? InOneUnit(int[] crew)
    {
        var kinds = crew.Where(kind => kind >= 0).Select(kind => Trial.Roster.Kinds[kind]).ToArray();
        var unit = Roster.CommonUnit(kinds.Select(kind => kind.Tick));
        var total = kinds.Aggregate((Fraction)0L, (sum, kind) => sum + (kind.Tick / unit * kind.TotalSpan));
        if (total > long.MaxValue / 4 || kinds.Any(kind => kind.Tick / unit > long.MaxValue / 4))
            return null;
        Job[] JobsOf(WorkerKind kind) => Array.ConvertAll(kind.Jobs, job => job.Scaled(kind.Tick / unit));
        var jobs = Array.ConvertAll(crew, kind => kind < 0 ? Problem.Jobs : JobsOf(Trial.Roster.Kinds[kind]));
        return new(
            unit,
            jobs,
            (long)(kinds[0].Tick / unit * kinds[0].Grain).Floor(),
            (long)(kinds[0].Tick / unit * kinds[0].SetupTick).Floor(),
            (long)total.Floor(),
            kinds.Any(kind => kind.Jobs.Any(job => job.Synchronous.Length > 0 && job.Times[0] == 0))
        );
    }

    private long Start(int job, int side) => able[side].Has(job) ? table.Start(job, side) : -1;

    // lastSide is that of the last job, if that took time: a job that starts with it can then go on a later side only.
    private void ListAll(long lastStart, int lastSide)
    {
        var isFull = true;
        for (var job = 0; job < Problem.Count && !IsCut; job++)
        {
            Step();
            if (!Left.Has(job) || !AreAllPlaced(Problem.Order.Previous[job]))
                continue;
            if (Problem.Jobs[job].Synchronous is [var first, ..] group)
            {
                if (job == first)
                    PlaceGroup(group, lastStart);
                continue;
            }

            for (var side = 0; side < table.Sides; side++)
            {
                var start = Start(job, side);

                // Jackson's maximal load rule. A load counts only once all its sides have jobs.
                isFull &= start < 0 || !Loose.Has(job) || !table.ClosesAfter(job, side, start);
                if (start < lastStart || (start == lastStart && side < lastSide))
                    continue;
                Place(job, side, start);
                ListAll(start, table.Clocks[side] > start ? side : -1);
                Undo();
            }
        }

        if (IsCut || (IsFullOnly && !isFull) || table.Owed > 0 || table.Manned < operators || !table.Closes())
            return;
        long value = 0;
        foreach (var jobSlot in JobSlots.AsSpan(0, Size))
            value += Values[JobSlot.Job(jobSlot)];
        if (value >= LeastValue)
            Take(JobSlots.AsSpan(0, Size), value);
    }

    private void PlaceGroup(int[] group, long lastStart)
    {
        bool IsReady(int job) => Problem.Order.Previous[job].All(before => !Left.Has(before) || group.Contains(before));
        if (!Array.TrueForAll(group, IsReady))
            return;
        foreach (var start in table.GroupStarts(group, lastStart))
            PlaceMember(group, 0, start);
    }

    private void PlaceMember(int[] group, int member, long start)
    {
        if (member == group.Length)
        {
            ListAll(start, -1);
            return;
        }

        for (var side = 0; side < table.Sides && !IsCut; side++)
        {
            Step();
            var earliest = Start(group[member], side);
            if (earliest < 0 || earliest > start || !table.EndsInTime(group[member], side, start))
                continue;
            Place(group[member], side, start);
            PlaceMember(group, member + 1, start);
            Undo();
        }
    }

    private void Place(int job, int side, long start)
    {
        table.Add(job, side, start);
        Push(job, side);
        Steps += 4;
    }

    private void Undo()
    {
        table.RemoveLast();
        Pop();
    }

    private sealed record CommonTimes(
        Fraction Unit,
        Job[][] Jobs,
        long Grain,
        long SetupTick,
        long TotalSpan,
        bool HasInstantSynchronousJob
    );
}
