namespace Taktwise.Search;

/// <summary>Loads of one position of a sided line: a timed list of jobs for each side that is manned.</summary>
internal sealed class SidedLoads : LoadBuilder
{
    private const int LoadsPerSample = 4;

    // What a sample gives a job for coming next, where the whole range of ranks is 1.
    private const double SidedBonus = 0.2;
    private const double ExactFitBonus = 1;
    private const double DueBonus = 2;
    private const double OwedBonus = 4;
    private const double PerCycleOfDelay = 2;

    private readonly Job[] jobs;
    private readonly Timetable table;
    private readonly bool canListAll;
    private readonly List<int> ready = [];
    private readonly List<int> free = [];
    private readonly bool[] isOpen;
    private readonly double[] merits;
    private ulong[] allowed = [];
    private (double Least, double Most) window;

    public SidedLoads(Direction direction, Func<bool> isOver)
        : base(direction, isOver)
    {
        jobs = Problem.Jobs;
        table = new Timetable(Problem, direction.Order);
        isOpen = new bool[table.Sides];
        merits = new double[jobs.Length];

        // Synchronous jobs of no length can be tangled in ways that placing a group in one go does not reach.
        canListAll = !jobs.Any(job => job.Synchronous.Length > 0 && job.Times[0] == 0);
    }

    protected override bool Build(int kind)
    {
        allowed = Problem.Floor.Allowed[kind];
        table.Capacity = Direction.Trial.Capacity(kind, 0);
        var pace = Problem.Floor.Paces[kind];
        window = Request.Window is var (low, high) ? (low * pace, high * pace) : (0, double.MaxValue);
        if (Request.IsExhaustive)
        {
            Allow(Quota, jobs.Length);
            ListAll(0);
            return !IsCut && canListAll;
        }

        ready.Clear();
        long work = 0;
        foreach (var job in Frontier.Free[0].Jobs())
        {
            if (!allowed.Has(job) || Placed.Has(job))
                continue;
            ready.Add(job);
            work += jobs[job].Times[0];
        }

        Steps += (jobs.Length - Frontier.JobsLeft + ready.Count) >> 1;
        for (var samples = Math.Max(1, Quota / LoadsPerSample); samples > 0; samples--)
        {
            Allow(jobs.Length, jobs.Length);
            if (!IsCut)
                Sample(Candidates.Thinning(ready.Count, work, table.Capacity));
        }

        return false;
    }

    private bool IsReady(int job) =>
        allowed.Has(job) && !Placed.Has(job) && Placed.HasAll(Direction.Order.Previous[job]);

    // Every timetable with no needless waiting is reached by placing its jobs in order of their starts.
    private void ListAll(long lastStart)
    {
        var isFull = true;
        for (var job = 0; job < jobs.Length && !IsCut; job++)
        {
            Step();
            if (!IsReady(job))
                continue;
            if (jobs[job].Synchronous is [var first, ..] group)
            {
                if (job == first)
                    PlaceGroup(group, lastStart, start => ListAll(start));
                continue;
            }

            for (var side = 0; side < table.Sides; side++)
            {
                var start = table.Start(job, side);
                if (start < 0)
                    continue;

                // Jackson's maximal load rule, for a side that is manned anyway.
                isFull &= !(Problem.LooseJobs.Has(job) && table.IsManned(side) && table.ClosesAfter(job, side, start));
                if (start < lastStart || (!table.IsManned(side) && table.Manned == Request.Operators))
                    continue;
                Place(job, side, start);
                ListAll(start);
                Undo();
            }
        }

        if (!IsCut && (isFull || Request.Window is not null))
            OfferIfWhole();
    }

    // Tries each way to give a synchronous group its sides, and goes on from each.
    private void PlaceGroup(int[] group, long lastStart, Action<long> goOn)
    {
        foreach (var job in group)
        {
            if (
                !allowed.Has(job)
                || !Array.TrueForAll(Direction.Order.Previous[job], before =>
                    Placed.Has(before) || group.Contains(before)
                )
            )
                return;
        }

        foreach (var start in table.GroupStarts(group, lastStart))
            PlaceMember(group, 0, start, goOn);
    }

    private void PlaceMember(int[] group, int member, long start, Action<long> goOn)
    {
        if (member == group.Length)
        {
            goOn(start);
            return;
        }

        for (var side = 0; side < table.Sides && !IsCut; side++)
        {
            Step();
            var job = group[member];
            var earliest = table.Start(group[member], side);
            if (earliest < 0 || earliest > start || !table.EndsInTime(job, side, start))
                continue;
            Place(job, side, start);
            PlaceMember(group, member + 1, start, goOn);
            Undo();
        }
    }

    // One timetable, built greedily on a random choice of sides with randomly shaken ranks.
    private void Sample(int stride)
    {
        var wanted = Random.Below(3) > 0 ? table.Sides : 1 + Random.Below(table.Sides);
        wanted = Math.Min(wanted, Request.Operators);
        for (var side = 0; side < table.Sides; side++)
        {
            isOpen[side] = Random.Below(table.Sides - side) < wanted;
            wanted -= isOpen[side] ? 1 : 0;
        }

        var noise = Random.Unit() * 2;
        var patience = Math.Pow(10, 0.5 + (2 * Random.Unit())) / Math.Max(1, table.Capacity);
        void Admit(int job)
        {
            free.Add(job);
            merits[job] =
                (noise * Random.Unit())
                - ((double)Ranks.Of[job] / jobs.Length)
                + (jobs[job].Side >= 0 ? SidedBonus : 0)
                + (Direction.Trial.Deadlines.ByJob[job] == Position ? DueBonus : 0);
        }

        free.Clear();
        for (var place = Random.Below(stride); place < ready.Count; place += stride)
            Admit(ready[place]);

        var whole = 0;
        for (var before = Size; PlaceBest(patience); before = Size)
        {
            for (; before < Size; before++)
            {
                foreach (var next in Direction.Order.Next[JobSlot.Job(JobSlots[before])])
                {
                    if (IsReady(next) && !free.Contains(next))
                        Admit(next);
                }
            }

            whole = table.Owed == 0 && table.Closes() ? Size : whole;
        }

        while (Size > whole)
            Undo();
        OfferIfWhole();
        while (Size > 0)
            Undo();
    }

    private bool PlaceBest(double patience)
    {
        while (true)
        {
            var best = double.MinValue;
            var bestPlace = -1;
            var bestSide = 0;
            var bestStart = 0L;
            for (var place = free.Count - 1; place >= 0; place--)
            {
                var job = free[place];
                for (var side = 0; side < table.Sides && !Placed.Has(job); side++)
                {
                    var start =
                        isOpen[side] && table.Work[side] + jobs[job].Work <= window.Most ? table.Start(job, side) : -1;
                    if (start < 0)
                        continue;

                    // Waiting is idle time for good; a side that lags goes first, so that neither waits for the other
                    // later.
                    var merit =
                        merits[job]
                        - (patience * (start - table.Clocks[side]))
                        - (PerCycleOfDelay * start / Math.Max(1, table.Capacity))
                        + (table.IsOwed(job) ? OwedBonus : 0)
                        + (start + jobs[job].Span == table.Capacity ? ExactFitBonus : 0);
                    if (merit > best && table.ClosesAfter(job, side, start))
                    {
                        best = merit;
                        bestPlace = place;
                        bestSide = side;
                        bestStart = start;
                    }
                }
            }

            Steps += 2 + (free.Count * table.Sides);
            if (bestPlace < 0)
                return false;
            var chosen = free[bestPlace];
            free.RemoveAt(bestPlace);
            if (jobs[chosen].Synchronous.Length == 0)
            {
                Place(chosen, bestSide, bestStart);
                return true;
            }

            if (TryPlaceGroup(jobs[chosen].Synchronous))
                return true;
        }
    }

    private bool TryPlaceGroup(int[] group)
    {
        var ways = new List<(long Start, int[] JobSlots)>();
        var size = Size;
        PlaceGroup(group, 0, start => ways.Add((start, Load[size..].ToArray())));
        if (ways.Count == 0)
            return false;
        var (start, jobSlots) = ways[Random.Below(ways.Count(way => way.Start == ways[0].Start))];
        foreach (var jobSlot in jobSlots)
        {
            Place(JobSlot.Job(jobSlot), JobSlot.Slot(jobSlot), start);
            isOpen[JobSlot.Slot(jobSlot)] = true;
        }

        return true;
    }

    private void Place(int job, int side, long start)
    {
        table.Add(job, side, start);
        Push(job, side);
    }

    private void Undo()
    {
        table.RemoveLast();
        Pop();
    }

    private void OfferIfWhole()
    {
        Operators = table.Manned;
        var left = Request.Operators - Operators;
        if (Problem.MaxPositions is { } positions)
            left = Math.Min(left, (positions - Request.FloorState.Manned - 1) * table.Sides);
        if (
            table.Owed == 0
            && table.Closes()
            && left >= 0
            && Frontier.Work[0] - table.Busy <= Direction.Trial.Room(Problem.Floor.After(Position), left)
        )
            Offer();
    }
}
