namespace Taktwise.Search;

/// <summary>Polishes by rounds of a <see cref="TallyAnnealer"/>, for what cannot be stated as rules.</summary>
internal sealed class TallyRounds(Run run, Gains gains)
{
    private const int MostJobsForRestarts = 60;
    private const double FitHeat = 0.2;

    // Each search may take this much of the time that is left. Within the first part of that only its moves count, so
    // that it repeats.
    private const double TimeShare = 0.4;
    private const double UnhurriedPart = 0.4;

    private static readonly double[] Heats = [0.35, 0.6, 0.25];

    private readonly SplitMix random = new(run.Settings.Seed);

    /// <summary>Lowers a tally as far as it can.</summary>
    public void Lower(Tally tally, Func<Incumbent, bool>? isWanted = null)
    {
        double Now() => Tallies.Of(gains.Best, tally);
        if (!Tallies.Exceeds(Now(), 0) || Compile(gains.Line) is not { } problem)
            return;
        var least = Least(problem, tally);
        bool IsDone() => !Tallies.Exceeds(Now(), least);
        Anneal(problem, tally, () => gains.Best, IsDone, annealer => annealer.ToBeat = Now(), isWanted ?? IsLower);

        bool IsLower(Incumbent found) => Tallies.Of(found, tally) < Now();
    }

    /// <summary>Shortens the cycle time, which is not expected to go below a time.</summary>
    public void Shorten(Fraction least)
    {
        Fraction Now() => gains.Best.Balance.ExactCycleTime;
        if (Now() <= least || Compile(gains.Line) is not { } problem)
            return;
        void Aim(TallyAnnealer annealer) =>
            annealer.Fit(problem.ClearOfTies(Fraction.Max(least, problem.CycleBelow(Now())) / problem.Tick));
        Anneal(
            problem,
            null,
            () => gains.Best,
            () => Now() <= least,
            Aim,
            found => found.Balance.ExactCycleTime < Now()
        );
    }

    /// <summary>Goes from a balance of a tighter line, which gives something up, to one that does not.</summary>
    /// <returns>Whether it found one.</returns>
    public bool Regain(Line tighter, Incumbent start)
    {
        var before = gains.Best;
        bool IsDone() => !ReferenceEquals(before, gains.Best);
        if (Compile(tighter) is { } problem)
            Anneal(problem, null, () => start, IsDone, _ => { }, _ => true, effort: 0.5);
        return IsDone();
    }

    private static double Least(Problem problem, Tally tally)
    {
        if (tally is not (Tally.Tools or Tally.Sections))
            return 0;
        var needs = new LeastOperators(problem);
        return tally == Tally.Tools
            ? JobLabels.Tools(problem).Jobs.Sum(jobs => needs.For(jobs))
            : JobLabels.Sections(problem).Jobs.Sum(jobs => (needs.For(jobs) - 1) / problem.ReplicaLevels[^1]);
    }

    private Problem? Compile(Line line)
    {
        using var clock = run.Aside(line);
        return clock.HasTimeToSetUp ? new ProblemCompiler(line).Exact(null) : null;
    }

    private void Anneal(
        Problem problem,
        Tally? tally,
        Func<Incumbent> start,
        Func<bool> isDone,
        Action<TallyAnnealer> aim,
        Func<Incumbent, bool> isWanted,
        double effort = 1
    )
    {
        var rounds = problem.Count <= MostJobsForRestarts ? Heats.Length : 1;
        for (var round = 0; round < rounds && !isDone(); round++)
        {
            using var clock = run.Aside(problem.Line, TimeShare / rounds);
            if (clock.IsOver)
                return;

            // Vacant positions let work move as a whole, and replicas part, but most moves to them are wasted.
            var allocation =
                (round == 1 || problem.ChoosesReplicas) && gains.Positions is null
                    ? Allocator.From(problem, start().Assignment, start().Balance.Operators, random)
                    : Allocator.Exactly(problem, start().Assignment, random);
            var annealer = new TallyAnnealer(allocation, tally, gains.Limits, random)
            {
                MostOperators = problem.Line.Headcount ?? int.MaxValue,
            };
            aim(annealer);
            double Hurry() =>
                clock.IsOver ? 1 : ((clock.Elapsed / clock.Settings.TimeLimit) - UnhurriedPart) / (1 - UnhurriedPart);
            void Offer(Assignment found)
            {
                if (!gains.Adopt(found, isWanted))
                    return;
                annealer.IsDone = isDone();
                if (!annealer.IsDone)
                    aim(annealer);
            }

            var moves = 1 + (long)(effort * TallyAnnealer.MovesFor(problem) / rounds);
            annealer.Anneal(moves, tally is null ? FitHeat : Heats[round], Hurry, Offer);
        }
    }
}
