namespace Taktwise.Search;

/// <summary>
/// Equal piles on a line with workers or set-ups, by depth-first search with an ever larger allowance. Loads differ by
/// who takes them and in what order, so the mean is not known in advance, and only small lines are proved.
/// </summary>
internal sealed class CrewPiles : Activity
{
    private const int MostJobs = 30;
    private const long MostAllowance = 1L << 28;

    private readonly Run run;
    private readonly CrewTrial trial;
    private readonly Problem problem;
    private readonly int piles;

    // By kind and job, the demand-weighted time at speed 1; by job, the least and most that it can add to the loads.
    private readonly double[][] work;
    private readonly double[] least;
    private readonly double[] most;
    private readonly double setupUnit;
    private readonly CrewLoads loads;
    private StateTable<double> seen = null!;
    private long allowance = Slice;
    private long end;
    private double toBeat;

    public CrewPiles(Run run, Problem problem)
    {
        this.run = run;
        this.problem = problem;
        piles = run.Line.PileCount!.Value;
        trial = new(problem, run.Line.CycleLimit, run.Line.Headcount!.Value);
        setupUnit = (double)(problem.Setups?.Unit ?? 0);
        loads = CrewLoads.For(trial, isFullOnly: false, () => run.IsOver);
        loads.WantsEveryOrder = true;
        var kinds = trial.Roster.Kinds;
        work = Array.ConvertAll(kinds, kind => Array.ConvertAll(kind.Jobs, job => job.Work * kind.Tick.ToDouble()));
        IEnumerable<double> Times(int job) =>
            Enumerable
                .Range(0, kinds.Length)
                .Where(kind => kinds[kind].Able.Has(job))
                .Select(kind => work[kind][job])
                .DefaultIfEmpty();
        var longestSetup = setupUnit * (problem.Setups?.Largest + problem.Setups?.Crossing ?? 0);
        least = [.. Enumerable.Range(0, problem.Count).Select(job => Times(job).Min() / problem.Floor.Paces.Max())];
        most =
        [
            .. Enumerable
                .Range(0, problem.Count)
                .Select(job => (Times(job).Max() + longestSetup) / problem.Floor.Paces.Min()),
        ];
    }

    public override double Share => 1;

    public override long Work()
    {
        if (problem.Count > MostJobs || allowance > MostAllowance)
            return 0;
        var start = loads.Steps;
        end = start + allowance;
        allowance *= 4;
        seen = new(CrewState.KeyWords(problem));
        Aim();
        if (Extend(new(trial), default))
            run.RaiseSmoothBound(Math.Sqrt(toBeat));
        return loads.Steps - start;
    }

    // A shade under the best balance, or every tie with it would be searched.
    private void Aim() =>
        toBeat = Math.Pow(Math.Max(0, run.Standing.Best!.Value.ToDouble() - (Run.SmoothTolerance / 2)), 2);

    /// <returns>Whether nothing was left out.</returns>
    private bool Extend(CrewState state, Piles done)
    {
        var children = new List<(CrewState State, Piles Piles, double Bound)>();
        var isComplete = true;
        foreach (var post in Posts.After(trial, state))
        {
            if (loads.Steps >= end || run.IsOver)
                return false;
            isComplete &= loads.Build(state, post, false, end - loads.Steps, (load, _) => Keep(post, load));
        }

        foreach (var (child, sum, bound) in children.OrderBy(entry => entry.Bound))
        {
            if (bound >= toBeat)
                break;
            if (child.JobsLeft > 0)
                isComplete &= Extend(child, sum);
            else if (child.IsBalance(trial.Roster))
                Offer(child, bound);
        }

        return isComplete;

        void Keep(Post post, ReadOnlySpan<int> load)
        {
            var child = new CrewState(problem, state, post, load.ToArray());
            var sum = done + PilesOf(post, load);
            var bound = Bound(child, sum);
            end -= problem.Count + 100;
            if (bound < toBeat && IsEvenest(child, sum))
                children.Add((child, sum, bound));
        }
    }

    private void Offer(CrewState balance, double squaredIndex)
    {
        run.Offer(balance.ToAssignment(problem));
        Aim();
        toBeat = Math.Min(toBeat, squaredIndex);
    }

    // With the same jobs, workers and sum, the smaller spread stays the smaller. The sum's last bits are rounding noise.
    private bool IsEvenest(CrewState state, Piles sum)
    {
        if (state.FloorState.Position >= 1 << 9 || state.FloorState.Manned >= 1 << 5)
            return true;
        var tag =
            (BitConverter.DoubleToUInt64Bits(sum.Sum) & ~0x3FFFUL)
            | (uint)((state.FloorState.Position << 5) | state.FloorState.Manned);
        if (!state.AddTo(seen, tag, out var number) && seen.Note(number) <= sum.Spread)
            return false;
        seen.Note(number) = sum.Spread;
        return true;
    }

    private Piles PilesOf(Post post, ReadOnlySpan<int> load)
    {
        var rate = problem.Floor.Paces[problem.Floor.KindOf(post.Position)] * (problem.IsSided ? 1 : post.Operators);
        Piles sum = default;
        for (var member = 0; member < post.Kinds.Length; member++)
        {
            if (post.Kinds[member] < 0)
                continue;
            var own = setupUnit * SetupsOf(load, member);
            foreach (var jobSlot in load)
                own +=
                    !problem.IsSided || JobSlot.Slot(jobSlot) == member
                        ? work[post.Kinds[member]][JobSlot.Job(jobSlot)]
                        : 0;
            sum += Piles.Equal(1, own / rate);
        }

        return sum;
    }

    private long SetupsOf(ReadOnlySpan<int> load, int member)
    {
        if (problem.Setups is not { } table)
            return 0;
        var own = Array.FindAll(load.ToArray(), jobSlot => !problem.IsSided || JobSlot.Slot(jobSlot) == member);
        var crosses = JobSlot.Slot(own[0]) != JobSlot.Slot(own[^1]);
        return table.Total(Array.ConvertAll(own, JobSlot.Job)) + (crosses ? 2 * table.Crossing : 0);
    }

    // The rest adds least to the index when it is shared evenly, with a mean of the done loads' squares over their sum.
    private double Bound(CrewState state, Piles done)
    {
        var busy =
            state.JobsLeft == 0
                ? 0
                : (int)Math.Min(state.OperatorsLeft, (long)state.JobsLeft * problem.ReplicaLevels[^1]);
        if (busy == 0 && state.JobsLeft > 0)
            return double.MaxValue;
        double low = 0;
        double high = 0;
        foreach (var job in state.Left.Jobs())
        {
            low += least[job];
            high += most[job];
        }

        var ideal = done.Sum > 0 ? busy * ((done.Spread / done.Sum) + done.Mean) : 0;
        var rest = Piles.Equal(busy, Math.Clamp(ideal, low, Math.Max(low, high)));
        return (done + rest + Piles.Equal(piles - done.Count - busy, 0)).SquaredIndex;
    }
}
