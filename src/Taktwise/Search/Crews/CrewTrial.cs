namespace Taktwise.Search;

/// <summary>One yes-or-no question on a line with a roster: can so many operators keep this cycle time?</summary>
internal sealed class CrewTrial
{
    private readonly long[]?[] capacities;

    /// <param name="problem">A problem with a roster.</param>
    /// <param name="cycle">In the line's time unit; null for any.</param>
    /// <param name="operators">The most.</param>
    public CrewTrial(Problem problem, Fraction? cycle, int operators)
    {
        Problem = problem;
        Roster = problem.Roster!;
        Cycle = cycle;
        Operators = Math.Min(operators, Roster.Workers.Length);
        capacities = new long[Roster.Kinds.Length * problem.Floor.Speeds.Length][];
    }

    public Problem Problem { get; }

    public Roster Roster { get; }

    public Fraction? Cycle { get; }

    public int Operators { get; }

    /// <summary>In the worker's own ticks, at a kind of position with the replicas of a level.</summary>
    public long Capacity(int worker, int place, int level)
    {
        var speeds = Problem.Floor.Speeds;
        ref var known = ref capacities[(worker * speeds.Length) + place];
        known ??= Array.ConvertAll(Problem.ReplicaLevels, replicas => Capacity(worker, speeds[place] * replicas));
        return known[level];
    }

    /// <summary>The same, at any speed times replicas.</summary>
    public long Capacity(int worker, Fraction rate)
    {
        var kind = Roster.Kinds[worker];
        return Cycle is { } cycle
            ? (long)Fraction.Min(cycle * rate / kind.Tick, kind.TotalSpan).Floor()
            : kind.TotalSpan;
    }
}
