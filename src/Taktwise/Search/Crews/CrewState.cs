namespace Taktwise.Search;

/// <summary>Who mans one position.</summary>
/// <param name="Position">From 0.</param>
/// <param name="Kinds">The kind of each replica's worker; on a sided line of each side's, or -1.</param>
/// <param name="Operators">How many they are.</param>
internal sealed record Post(int Position, int[] Kinds, int Operators)
{
    /// <summary>Its number from 1, if that is not to follow from the positions before it.</summary>
    public int? Number { get; init; }
}

/// <summary>A partly filled line: the jobs and workers that are left, and how it came about.</summary>
internal sealed class CrewState
{
    private const int KindsPerWord = 2;

    private readonly CrewState? previous;
    private readonly Post? post;
    private readonly int[] load = [];
    private readonly bool isFromEnd;

    public CrewState(CrewTrial trial)
    {
        Left = new ulong[trial.Problem.Words];
        for (var job = 0; job < trial.Problem.Count; job++)
            Left.Add(job);
        JobsLeft = trial.Problem.Count;
        Free = Array.ConvertAll(trial.Roster.Kinds, kind => kind.Members.Length);
        OperatorsLeft = trial.Operators;
    }

    /// <summary>The state after one more position, whose jobs are each a <see cref="JobSlot"/>.</summary>
    public CrewState(Problem problem, CrewState previous, Post post, int[] load, bool isFromEnd = false)
    {
        this.previous = previous;
        this.post = post;
        this.load = load;
        this.isFromEnd = isFromEnd;
        Left = [.. previous.Left];
        foreach (var jobSlot in load)
            Left.Remove(JobSlot.Job(jobSlot));
        JobsLeft = previous.JobsLeft - load.Length;
        Free = previous.FreeAfter(post);
        OperatorsLeft = previous.OperatorsLeft - post.Operators;
        var manned = problem.MaxPositions is null ? 0 : previous.FloorState.Manned + 1;
        FloorState = new(problem.Floor.After(post.Position), manned);
    }

    public ulong[] Left { get; }

    public int JobsLeft { get; }

    /// <summary>By kind, the workers who have no station yet.</summary>
    public int[] Free { get; }

    public int OperatorsLeft { get; }

    public FloorState FloorState { get; }

    public static int KeyWords(Problem problem) =>
        problem.Words + ((problem.Roster!.Kinds.Length + KindsPerWord - 1) / KindsPerWord);

    public int[] FreeAfter(Post next)
    {
        int[] free = [.. Free];
        foreach (var kind in next.Kinds)
        {
            if (kind >= 0)
                free[kind]--;
        }

        return free;
    }

    /// <summary>Whether every job is placed, and so is everyone who is pinned.</summary>
    public bool IsBalance(Roster roster) => JobsLeft == 0 && NextPin(roster) == int.MaxValue;

    /// <summary>The first position at which a pinned worker has yet to be put.</summary>
    public int NextPin(Roster roster)
    {
        var next = int.MaxValue;
        for (var kind = 0; kind < Free.Length; kind++)
        {
            if (Free[kind] > 0 && roster.Kinds[kind].IsPinned)
                next = Math.Min(next, roster.Kinds[kind].PinnedPosition);
        }

        return next;
    }

    /// <summary>Finds the state in a table, or adds it. <paramref name="tag"/> tells apart what else matters.</summary>
    /// <returns>Whether it is new.</returns>
    public bool AddTo<TNote>(StateTable<TNote> table, ulong tag, out int number)
        where TNote : unmanaged
    {
        var key = new ulong[Left.Length + ((Free.Length + KindsPerWord - 1) / KindsPerWord)];
        Left.CopyTo(key, 0);
        for (var kind = 0; kind < Free.Length; kind++)
            key[Left.Length + (kind / KindsPerWord)] |= (ulong)Free[kind] << (32 * (kind % KindsPerWord));
        var hash = SplitMix.Mix(tag);
        foreach (var word in key)
            hash = SplitMix.Mix(hash ^ word);
        return table.Add(key, tag, hash, out number);
    }

    public Assignment ToAssignment(Problem problem)
    {
        var steps = new List<CrewState>();
        for (var step = this; step.previous is not null; step = step.previous)
            steps.Add(step);
        var stations = new List<AssignedStation>();
        var taken = new int[Free.Length];
        var position = 0;
        foreach (var step in steps.Where(step => !step.isFromEnd).Reverse().Concat(steps.Where(step => step.isFromEnd)))
        {
            position = step.post!.Number ?? (Math.Max(position, step.post.Position) + 1);
            stations.AddRange(step.Stations(problem, position, taken));
        }

        return new(stations);
    }

    private IEnumerable<AssignedStation> Stations(Problem problem, int position, int[] taken)
    {
        var roster = problem.Roster!;
        AssignedStation Station(int side, int[] kinds, IEnumerable<int> jobSlots) =>
            new(position, side, [.. jobSlots.SelectMany(jobSlot => Tasks(problem, jobSlot))])
            {
                Workers = roster.IsNamed
                    ? Array.ConvertAll(kinds, kind => roster.Kinds[kind].Members[taken[kind]++])
                    : [],
                Replicas = kinds.Length,
            };

        // Where any order will do, sorting puts the front leg first and keeps the arcs.
        return problem.IsSided
            ? load.GroupBy(JobSlot.Slot).Select(side => Station(side.Key, [post!.Kinds[side.Key]], side))
            :
            [
                Station(
                    0,
                    post!.Kinds,
                    problem.Setups is null ? load.Order()
                        : isFromEnd ? Enumerable.Reverse(load)
                        : load
                ),
            ];
    }

    private static IEnumerable<AssignedTask> Tasks(Problem problem, int jobSlot) =>
        problem
            .Jobs[JobSlot.Job(jobSlot)]
            .Tasks.Select(task => new AssignedTask(task, problem.IsU ? (Leg)JobSlot.Slot(jobSlot) : Leg.Front));
}
