namespace Taktwise.Search;

/// <summary>
/// Loads of one station, straight or U, on a line with set-up times. It builds working orders job by job, so all that it
/// assumes is that an order takes no less than its beginning: it needs no triangle inequality.
/// On a U the back leg is built from its last job, since a job can go there once its successors are placed.
/// </summary>
internal sealed class SequenceLoads(CrewTrial trial) : CrewLoads(trial)
{
    private const int None = -1;
    private const int StepsToBegin = 20;
    private const int StepsPerOrder = 3;
    private const int MostMemoryBits = 13;
    private const int FewestJobsRemembered = 4;
    private const double OwedPreference = 1e18;

    private readonly CrewStation station = new(trial);
    private readonly int model = trial.Problem.HeaviestModel;
    private readonly SequenceMemory memory = new(
        trial.Problem.Words,
        Math.Min(MostMemoryBits, 4 + (trial.Problem.Count / 2))
    );
    private readonly long[] times = new long[trial.Problem.Count];
    private readonly int[] working = new int[trial.Problem.Count];

    // The jobs that can come next, for each job of the order so far in turn, with the order of trying them.
    private int[] choices = new int[4 * trial.Problem.Count];
    private double[] keys = new double[4 * trial.Problem.Count];
    private SetupTable table = null!;
    private Precedence order = null!;
    private long[] leastBack = [];
    private long tick;
    private double density;
    private long timelessValue;
    private int replicas;
    private int onFront;
    private bool isPlain;
    private bool hasSkipped;

    /// <summary>By job, in the set-up table's unit: how much longer a set-up it is worth to try the job sooner.</summary>
    public double[] Preferences { get; } = new double[trial.Problem.Count];

    /// <summary>The most of the capacity that may go to set-ups and idle time, on the heaviest model.</summary>
    public long MostWaste { get; set; } = long.MaxValue;

    /// <summary>Whether to try the likeliest orders first, by limited discrepancy search, for a sample of the loads.</summary>
    public bool IsSampled { get; set; }

    protected override bool Build(Post post, bool isFromEnd)
    {
        station.Man(post, Left);
        isPlain = station.IsPlain;
        replicas = post.Operators;
        tick = station.SetupTick;
        order = isFromEnd ? Problem.Order.Reverse : Problem.Order;
        table = isFromEnd ? Problem.Setups!.Reverse : Problem.Setups!;
        leastBack = Problem.LeastBackSetups(order);
        memory.Forget();
        var start = new Partial(None, None, None, 0, station.Capacity, 0, Weigh(), 0);
        hasSkipped = true;
        for (var allowed = IsSampled ? 0 : int.MaxValue; hasSkipped && !IsCut; allowed += 1 + (allowed / 4))
        {
            hasSkipped = false;
            Extend(start, 0, Gather(order, 0), allowed);
        }

        return true;
    }

    /// <returns>The value of all the jobs that are worth taking.</returns>
    private long Weigh()
    {
        long all = 0;
        density = 0;
        timelessValue = 0;
        var jobs = station.Jobs;
        foreach (var job in station.Eligible.Jobs())
        {
            times[job] = jobs[job].Times[model];
            var value = Math.Max(0, Values[job]);
            all += value;
            timelessValue += times[job] == 0 ? value : 0;
            density = times[job] == 0 ? density : Math.Max(density, (double)value / times[job]);
        }

        Steps += StepsToBegin + (Problem.Count >> 1);
        return all;
    }

    private int Gather(Precedence leg, int start)
    {
        Reserve(start);
        var end = start;
        foreach (var job in station.Eligible.Jobs())
        {
            if (Left.Has(job) && AreAllPlaced(leg.Previous[job]))
                choices[end++] = job;
        }

        Steps += Problem.Count >> 2;
        return end;
    }

    // The choices from start to end are the jobs that are free on the leg that is being built.
    private void Extend(in Partial done, int start, int end, int discrepancies)
    {
        var leg = done.BackFirst == None ? 0 : 1;
        Branch(done, leg, start, end, discrepancies);
        if (Problem.IsU && leg == 0 && !IsCut)
            Branch(done, 1, end, Gather(order.Reverse, end), discrepancies);
    }

    private void Branch(in Partial done, int leg, int start, int end, int discrepancies)
    {
        var open = Rank(done, leg, start, end);
        for (var place = start; place < open && !IsCut; place++)
        {
            Step();
            var job = choices[place];
            var next = After(done, job, leg);

            // The last job or two decide how full a station gets, so trying them all counts as no discrepancy.
            var cost = next.Room - (next.Setups * tick) < Problem.Loads.MeanTime / 2 ? 0 : place - start;
            hasSkipped |= cost > discrepancies;
            if (cost > discrepancies || !CanReach(next) || !(isPlain || station.Fits(job, leg, next.Setups)))
                continue;
            Push(job, leg);
            onFront += 1 - leg;
            if (!isPlain)
                station.Add(job, leg);
            if (leg == 1 || IsSampled || WantsEveryOrder || Size < FewestJobsRemembered || IsQuickest(next))
            {
                var childEnd = Inherit(job, leg, next.Room, start, end);
                Close(next, end, childEnd);
                Extend(next, end, childEnd, discrepancies - cost);
            }

            if (!isPlain)
                station.Remove(job, leg);
            onFront -= 1 - leg;
            Pop();
        }
    }

    // Puts the choices that might fit first, the likeliest of them first, and returns where they end.
    private int Rank(in Partial done, int leg, int start, int end)
    {
        var open = start;
        for (var place = start; place < end; place++)
        {
            var job = choices[place];
            var setup = Link(done, job, leg);
            if ((done.Setups + setup) * tick > Math.Min(MostWaste, done.Room - times[job]))
                continue;
            var key = (Size == 0 ? leastBack[job] : setup) - (IsOwed(job) ? OwedPreference : Preferences[job]);
            choices[place] = choices[open];
            var slot = open++;
            for (; slot > start && keys[slot - 1] > key; slot--)
            {
                keys[slot] = keys[slot - 1];
                choices[slot] = choices[slot - 1];
            }

            keys[slot] = key;
            choices[slot] = job;
        }

        Steps += StepsPerOrder + ((end - start) >> 1) + (open - start);
        return open;
    }

    private bool IsOwed(int job)
    {
        foreach (var mate in Problem.Jobs[job].Together)
        {
            if (!Left.Has(mate))
                return true;
        }

        return false;
    }

    // The set-up that becomes certain when the job joins.
    private long Link(in Partial done, int job, int leg) =>
        leg == 0 ? (done.First == None ? 0 : table.Forward(done.FrontLast, job))
        : done.BackFirst != None ? table.Forward(job, done.BackFirst)
        : done.First == None ? 0
        : table.Back(job, done.First) + (2 * table.Crossing);

    private Partial After(in Partial done, int job, int leg) =>
        new(
            done.First == None ? job : done.First,
            leg == 0 ? job : done.FrontLast,
            leg == 0 ? None : job,
            done.Setups + Link(done, job, leg),
            done.Room - times[job],
            done.Value + Values[job],
            done.ValueLeft - Math.Max(0, Values[job]),
            done.Hash ^ SplitMix.Mix((ulong)job)
        );

    // Whether the order could still be closed, and the room that would be left could bring it to the least value.
    private bool CanReach(in Partial done)
    {
        var room = done.Room - ((done.Setups + (done.BackFirst == None ? leastBack[done.First] : 0)) * tick);
        var more = timelessValue + 1 + (density * room * (1 + 1e-12));
        return room >= 0
            && done.Room - room <= MostWaste
            && done.Value + done.ValueLeft >= LeastValue
            && done.Value + more >= LeastValue;
    }

    // Two orders of the same jobs with the same ends can go on in the same ways.
    private bool IsQuickest(in Partial done) =>
        memory.Improves(Left, done.Hash, 1 + ((long)done.First * Problem.Count) + done.FrontLast, done.Setups);

    private int Inherit(int job, int leg, long room, int start, int end)
    {
        Reserve(end);
        var childEnd = end;
        for (var place = start; place < end; place++)
        {
            choices[childEnd] = choices[place];
            childEnd += choices[place] != job & times[choices[place]] <= room ? 1 : 0;
        }

        var flow = leg == 0 ? order : order.Reverse;
        foreach (var next in flow.Next[job])
        {
            if (Left.Has(next) && station.Eligible.Has(next) && AreAllPlaced(flow.Previous[next]))
                choices[childEnd++] = next;
        }

        return childEnd;
    }

    private void Reserve(int start)
    {
        if (start + Problem.Count < choices.Length)
            return;
        Array.Resize(ref choices, 2 * choices.Length);
        Array.Resize(ref keys, choices.Length);
    }

    private void Close(in Partial done, int start, int end)
    {
        var setups =
            done.Setups
            + (
                done.BackFirst == None ? table.Back(done.FrontLast, done.First)
                : done.FrontLast == None ? table.Back(done.First, done.BackFirst)
                : table.Forward(done.FrontLast, done.BackFirst)
            );
        if (
            done.Value < LeastValue
            || done.Room > MostWaste
            || setups * tick > done.Room
            || !(isPlain || station.Bears(setups))
            || !IsWhole(replicas)
        )
            return;
        if (!WantsEveryOrder && !memory.Improves(Left, done.Hash, 0, 0))
            return;
        if (IsFullOnly && !IsSampled && done.BackFirst == None && !IsFull(done.Room, setups, start, end))
            return;
        JobSlots.AsSpan(0, Size).CopyTo(working);
        working.AsSpan(onFront, Size - onFront).Reverse();
        Take(working.AsSpan(0, Size), done.Value);
    }

    // Jackson's maximal load rule, for the loose jobs that this order has a turn for.
    private bool IsFull(long room, long setups, int start, int end)
    {
        // On the front leg, a job is its own slot.
        var jobs = JobSlots.AsSpan(0, Size);
        foreach (var job in choices.AsSpan(start, end - start))
        {
            if (!Loose.Has(job) || times[job] > room)
                continue;
            for (var turn = Size; turn >= 0; turn--)
            {
                var total = setups + table.Detour(jobs, turn, job, job);
                if (times[job] + (total * tick) <= room && (isPlain || station.Fits(job, 0, total)))
                    return false;
                if (turn > 0 && order.Earlier[job].Has(jobs[turn - 1]))
                    break;
            }

            Steps += Size >> 1;
        }

        return true;
    }

    /// <summary>A working order so far, in the first worker's ticks on the heaviest model.</summary>
    /// <param name="First">The job that was taken first: the front leg's first, or else the back leg's last.</param>
    /// <param name="FrontLast">The front leg's last job so far.</param>
    /// <param name="BackFirst">The back leg's first job so far.</param>
    /// <param name="Setups">Without the one that closes the order.</param>
    /// <param name="Room">The capacity less the jobs' own times.</param>
    /// <param name="Value">Of its jobs.</param>
    /// <param name="ValueLeft">Of the other jobs that are worth taking.</param>
    /// <param name="Hash">Of its set of jobs.</param>
    private readonly record struct Partial(
        int First,
        int FrontLast,
        int BackFirst,
        long Setups,
        long Room,
        long Value,
        long ValueLeft,
        ulong Hash
    );
}
