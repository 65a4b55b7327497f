namespace Taktwise.Search;

/// <summary>Turns the fewest operators, or the shortest cycle, of a line with workers into trials.</summary>
internal sealed class CrewGoal
{
    private readonly int most;
    private readonly Fraction longest;

    public CrewGoal(Run run, Problem problem)
    {
        Run = run;
        Problem = problem;
        Prices = CrewRelaxation.FirstPrices(problem);
        most = Math.Min(run.Line.Headcount!.Value, problem.MostOperators);
        var any = problem.Roster!.Longest / problem.Floor.Speeds.Min();
        longest = Fraction.Min(any, run.Line.CycleLimit ?? any);
    }

    public Run Run { get; }

    public Problem Problem { get; }

    /// <summary>The best prices known for the whole line, from which each search starts.</summary>
    public int[] Prices { get; set; }

    public bool IsOnCycle => Run.Line.Goal == Objective.Cycle;

    /// <summary>The highest value that would beat the best balance, or do for a first one.</summary>
    public Fraction Wanted =>
        Run.Standing.Best?.Value is not { } best ? (IsOnCycle ? longest : most)
        : IsOnCycle ? Fraction.Max(0L, Problem.CycleBelow(best))
        : best - 1L;

    /// <summary>The trial of a value of the objective.</summary>
    public CrewTrial At(Fraction value) =>
        IsOnCycle ? new(Problem, value, most) : new(Problem, longest, (int)value.Floor());

    /// <summary>The trial that lies this share of the way from the bound to what is wanted.</summary>
    public CrewTrial Between(double share)
    {
        var wanted = Wanted;
        var bound = Fraction.Min(Run.Standing.Bound, wanted);
        return At(bound + ((wanted - bound) * (decimal)share));
    }

    public Fraction ValueOf(CrewTrial trial) => IsOnCycle ? trial.Cycle!.Value : trial.Operators;

    public bool IsSettled(CrewTrial trial)
    {
        var standing = Run.Standing;
        return ValueOf(trial) < standing.Bound || ValueOf(trial) >= standing.Best?.Value;
    }

    /// <summary>Records a proof that no balance meets the trial, and so none meets a harder one.</summary>
    public void Refute(CrewTrial trial)
    {
        var bound = IsOnCycle ? Problem.CycleAbove(trial.Cycle!.Value) : trial.Operators + 1;
        if (bound > (IsOnCycle ? longest : most))
            Run.ProveInfeasible();
        else
            Run.RaiseBound(bound);
    }
}
