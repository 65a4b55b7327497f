namespace Taktwise.Search;

/// <summary>
/// Loads of one station, straight or U, on a line with set-up times and without workers. <see cref="SequenceLoads"/>
/// follows only the set-ups that the rest of the line leaves time for, and gives a beam the loads of most merit.
/// </summary>
internal sealed class SetupLoads : LoadBuilder
{
    private const int StepsPerLoad = 70;
    private const int LoadsPerKept = 4;
    private const int FewestKept = 4;
    private const int MostKept = 2000;
    private const int TriesWithoutLoad = 3;
    private const int PatiencePerTry = 6;
    private const double ValuePerOperator = 1 << 30;

    // In mean set-ups, between the job of most merit and that of least. Each beam draws up to four times more or less.
    private const double RankWeight = 2;
    private const double DuePreference = 1e15;

    private readonly SequenceLoads sequences;
    private readonly PriorityQueue<int[], long> best = new();
    private int[]? preferredBy;

    public SetupLoads(Direction direction, Func<bool> isOver)
        : base(direction, isOver)
    {
        var trial = new CrewTrial(Problem, direction.Trial.Cycle * Problem.Tick, Problem.MostOperators);
        sequences = new(trial) { IsFullOnly = true, IsOver = isOver };
    }

    protected override bool Build(int kind)
    {
        var levels = Problem.ReplicaLevels;
        var quota = Quota;
        var isComplete = Request.IsExhaustive;
        var before = sequences.Steps;
        sequences.IsSampled = !Request.IsExhaustive;
        SetPreferences();
        for (var level = 0; level < levels.Length && levels[level] <= Request.Operators; level++)
        {
            Operators = levels[level];
            var room = Direction.Trial.Room(Problem.Floor.After(Position), Request.Operators - Operators);
            if (Frontier.Work.Largest() - room > Direction.Trial.Capacity(kind, level))
                continue;
            var least = Frontier.Work[Problem.HeaviestModel] - room;
            sequences.MostWaste = Direction.Trial.Capacity(kind, level) - Math.Max(0, least);
            sequences.LeastValue = long.MinValue;
            var post = new Post(Position, new int[Operators], Operators);
            Allow(quota, 0);
            if (Request.IsExhaustive)
                isComplete &= Run(post, quota * StepsPerLoad, (load, _) => Pass(load)) && !IsCut;
            else
                Sample(post, quota, mustFind: least <= 0);
        }

        Steps += sequences.Steps - before;
        return isComplete;
    }

    // Each beam weighs its own order of trying against the set-ups in its own measure.
    private void SetPreferences()
    {
        if (preferredBy != Ranks.Of || Due.Count > 0 || Problem.Floor.IsBinding)
        {
            var weight = (Problem.Setups!.Mean + 1e-3) * RankWeight * Math.Pow(4, (2 * Random.Unit()) - 1);
            var capacity = Math.Max(1, (double)Direction.Trial.Largest[0] / Problem.ReplicaLevels[0]);
            for (var job = 0; job < Problem.Count; job++)
            {
                var bonus = (Merits[job] * capacity) - ((double)Direction.Trial.Times[job] / Problem.Models);
                sequences.Values[job] = Request.IsExhaustive ? 0 : (long)(Merits[job] * ValuePerOperator);
                sequences.Preferences[job] = (Request.IsExhaustive ? 0 : bonus / Problem.SetupTick) - (weight * Ranks.Of[job] / Problem.Count);
            }
        }

        preferredBy = Ranks.Of;
        Due.ForEach(job => sequences.Preferences[job] = DuePreference);
    }

    private bool Run(Post post, long steps, LoadTaker take) =>
        sequences.BuildAfter(Frontier.Placed, post, Direction.Order.IsReversed, steps, take);

    // Keeps the fullest few, and asks the search for ever fuller ones.
    private void Sample(Post post, long quota, bool mustFind)
    {
        var kept = Math.Clamp(quota / LoadsPerKept, FewestKept, MostKept);
        void Keep(ReadOnlySpan<int> load, long value)
        {
            foreach (var job in Due)
            {
                if (!load.Contains(JobSlot.Of(job, 0)) && !load.Contains(JobSlot.Of(job, 1)))
                    return;
            }

            best.Enqueue(load.ToArray(), value);
            if (best.Count > kept && best.TryDequeue(out _, out var dropped))
                sequences.LeastValue = dropped + 1;
        }

        // A state that has room to spare must not end for want of a few steps.
        var steps = quota * StepsPerLoad;
        var tries = mustFind ? TriesWithoutLoad : 1;
        while (!Run(post, steps, Keep) && best.Count == 0 && --tries > 0)
            steps *= PatiencePerTry;
        while (best.TryDequeue(out var load, out _))
            Pass(load);
    }

    private void Pass(ReadOnlySpan<int> load)
    {
        foreach (var jobSlot in load)
            Push(JobSlot.Job(jobSlot), JobSlot.Slot(jobSlot));
        if (!IsCut)
            Offer();
        while (Size > 0)
            Pop();
        if (IsCut)
            sequences.Stop();
    }
}
