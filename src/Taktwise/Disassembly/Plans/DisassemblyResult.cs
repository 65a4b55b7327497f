using System.Numerics;

namespace Taktwise.Disassembly;

/// <summary>The best plans for a disassembly line, and the decisions when a task of the best one fails.</summary>
public sealed class DisassemblyResult
{
    internal DisassemblyResult(DisassemblyProblem problem) => Problem = problem;

    /// <summary>The line that was planned.</summary>
    public Line Line => Problem.Line;

    /// <summary>What was optimised.</summary>
    public DisassemblyGoal Goal => Problem.Options.Goal;

    /// <summary>Whether there is a plan, and whether it is proved best.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The best plan and then the runners-up. Each has its own tasks or ways.</summary>
    public IReadOnlyList<DisassemblyPlan> Plans { get; internal init; } = [];

    /// <summary>How many of the runners-up equal the best plan.</summary>
    public int Ties => Plans.Skip(1).Count(plan => plan.Value(Goal) == Plans[0].Value(Goal));

    /// <summary>Whether it is proved that no other sequence belongs among <see cref="Plans"/>.</summary>
    public bool IsRankingProved { get; internal init; }

    /// <summary>No plan has a better value than this. Null when there is no plan.</summary>
    public double? Bound { get; internal init; }

    /// <summary>The distance from the best plan's value to <see cref="Bound"/>, in the goal's unit.</summary>
    public double? Gap => Bound is { } bound ? Math.Abs(Plans[0].Value(Goal).ToDouble() - bound) : null;

    /// <summary>The number of complete sequences, not counting the choice of ways.</summary>
    public BigInteger Sequences => Problem.IsGraph ? Problem.Graph.CountSequences() : Problem.Rows.Length;

    /// <summary>The mean outcome of the best plan, where any task has a failure chance.</summary>
    public Expectation? Expected { get; internal set; }

    internal DisassemblyProblem Problem { get; }

    /// <summary>
    /// The best continuation for one product. It does a fixed amount of work, and may be called from several threads.
    /// </summary>
    /// <param name="station">The position, from 1, that the product is at.</param>
    /// <param name="done">The tasks that are finished.</param>
    /// <param name="failed">The attempts that failed, the latest last. Each took its whole time and cost.</param>
    /// <exception cref="LineException">There is no plan, or no product can have this history.</exception>
    public Recovery Recover(int station, IReadOnlyList<Attempt> done, IReadOnlyList<Attempt> failed)
    {
        ArgumentNullException.ThrowIfNull(done);
        ArgumentNullException.ThrowIfNull(failed);
        var plan =
            Plans.Count > 0
                ? Plans[0]
                : throw new LineException(FaultCode.NoBalance, $"There is no plan to recover from.");
        return Recoveries.Decide(Problem, new EventHistory(Problem, plan).Read(station, done, failed), plan);
    }

    /// <summary>The decision for each step of the best plan, should that be the first to fail.</summary>
    public IReadOnlyList<Contingency> FailureTable() =>
        [
            .. Plans
                .Take(1)
                .SelectMany(plan =>
                    plan.Steps.Select(
                        (step, turn) =>
                            new Contingency(step, Recoveries.Decide(Problem, Situation.Start.Failing(plan, turn), plan))
                    )
                ),
        ];
}
