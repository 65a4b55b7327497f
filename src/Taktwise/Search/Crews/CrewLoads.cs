namespace Taktwise.Search;

/// <summary>Takes a load, each job a <see cref="JobSlot"/>, with the sum of its jobs' values.</summary>
internal delegate void LoadTaker(ReadOnlySpan<int> load, long value);

/// <summary>Builds the loads that one crew can take at one position, in exact ticks. Each has one thread.</summary>
internal abstract class CrewLoads(CrewTrial trial)
{
    private const int PollInterval = 1 << 16;

    private long stepLimit;
    private long nextPoll;

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps { get; protected set; }

    /// <summary>By job. They may be negative.</summary>
    public long[] Values { get; } = new long[trial.Problem.Count];

    /// <summary>Loads of less value are not wanted. The taker may raise it.</summary>
    public long LeastValue { get; set; } = long.MinValue;

    /// <summary>Whether only the cycle time counts, so that a load that a job could still join is not wanted.</summary>
    public bool IsFullOnly { get; init; }

    /// <summary>Whether each working order of the same jobs is wanted, since its set-ups add to the load.</summary>
    public bool WantsEveryOrder { get; set; }

    public required Func<bool> IsOver { get; init; }

    protected CrewTrial Trial => trial;

    protected Problem Problem { get; } = trial.Problem;

    /// <summary>The jobs that are neither in the state nor in the load.</summary>
    protected ulong[] Left { get; } = new ulong[trial.Problem.Words];

    /// <summary>
    /// The jobs that can always leave a later station for this one. Those that a pinned worker might have as their only
    /// job cannot.
    /// </summary>
    protected ulong[] Loose { get; } = new ulong[trial.Problem.Words];

    protected int[] JobSlots { get; } = new int[trial.Problem.Count];

    protected int Size { get; private set; }

    protected bool IsCut { get; private set; }

    protected LoadTaker Take { get; private set; } = null!;

    public static CrewLoads For(CrewTrial trial, bool isFullOnly, Func<bool> isOver) =>
        trial.Problem.IsSided ? new SidedCrewLoads(trial) { IsFullOnly = isFullOnly, IsOver = isOver }
        : trial.Problem.Setups is not null ? new SequenceLoads(trial) { IsFullOnly = isFullOnly, IsOver = isOver }
        : new StationCrewLoads(trial) { IsFullOnly = isFullOnly, IsOver = isOver };

    /// <returns>Whether no wanted load was left out.</returns>
    public bool Build(CrewState state, Post post, bool isFromEnd, long steps, LoadTaker take)
    {
        state.Left.CopyTo(Left, 0);
        FindLoose(state, post);
        return Run(post, isFromEnd, steps, take);
    }

    /// <summary>The same after some placed jobs, on a line without workers.</summary>
    public bool BuildAfter(ulong[] placed, Post post, bool isFromEnd, long steps, LoadTaker take)
    {
        for (var word = 0; word < Left.Length; word++)
            Left[word] = ~placed[word] & trial.Roster.Kinds[0].Able[word];
        Problem.LooseJobs.CopyTo(Loose, 0);
        return Run(post, isFromEnd, steps, take);
    }

    private bool Run(Post post, bool isFromEnd, long steps, LoadTaker take)
    {
        Take = take;
        IsCut = false;
        stepLimit = Steps + steps;
        nextPoll = Math.Min(stepLimit, Steps + PollInterval);
        return Build(post, isFromEnd) && !IsCut;
    }

    /// <summary>Ends the building of this post's loads.</summary>
    public void Stop() => IsCut = true;

    protected abstract bool Build(Post post, bool isFromEnd);

    protected void Step()
    {
        if (++Steps < nextPoll)
            return;
        IsCut |= Steps >= stepLimit || IsOver();
        nextPoll = Math.Min(stepLimit, Steps + PollInterval);
    }

    protected bool AreAllPlaced(int[] jobs)
    {
        foreach (var job in jobs)
        {
            if (Left.Has(job))
                return false;
        }

        return true;
    }

    /// <summary>Whether a station has all of each together group, and a job that calls for its replicas.</summary>
    protected bool IsWhole(int replicas)
    {
        var hasAnchor = Problem.ChoosesReplicas;
        foreach (var jobSlot in JobSlots.AsSpan(0, Size))
        {
            var job = Problem.Jobs[JobSlot.Job(jobSlot)];
            hasAnchor |= job.Replicas == replicas;
            if (!AreAllPlaced(job.Together))
                return false;
        }

        return hasAnchor;
    }

    protected void Push(int job, int slot)
    {
        Left.Remove(job);
        JobSlots[Size++] = JobSlot.Of(job, slot);
    }

    protected void Pop() => Left.Add(JobSlot.Job(JobSlots[--Size]));

    private void FindLoose(CrewState state, Post post)
    {
        Problem.LooseJobs.CopyTo(Loose, 0);
        var kinds = trial.Roster.Kinds;
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            if (state.Free[kind] == 0 || kinds[kind].PinnedPosition <= post.Position)
                continue;
            for (var word = 0; word < Loose.Length; word++)
                Loose[word] &= ~kinds[kind].Able[word];
        }
    }
}
