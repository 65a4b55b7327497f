namespace Taktwise.Disassembly;

/// <summary>Decides what to do after a failure, and what failures cost on average.</summary>
internal static class Recoveries
{
    /// <summary>
    /// The moves that one search may try. Counting work, not time, gives the same decision on every machine.
    /// </summary>
    public const long Budget = 20_000;

    private const int MostCourses = 300;

    public static Recovery Decide(
        DisassemblyProblem problem,
        Situation situation,
        DisassemblyPlan planned,
        Func<bool>? isOver = null
    )
    {
        var proved = true;
        var budget = problem.Options.Enumerate ? 25 * Budget : Budget;
        foreach (
            var stoppingRule in Enum.GetValues<StoppingRule>().Where(stoppingRule => stoppingRule >= problem.FullDuty)
        )
        {
            var bestPlans = problem.Search(situation, stoppingRule, 1, work =>
                work > budget || isOver?.Invoke() == true
            );
            proved &= bestPlans.IsProved;
            if (bestPlans.Entries is not [var best])
                continue;
            var plan = PlanJudge.Measure(problem, situation, best.Row, best.Steps);
            return new()
            {
                Plan = plan,
                IsProved = proved,
                Action = Name(situation, plan, planned, stoppingRule == problem.FullDuty),
            };
        }

        return new()
        {
            Plan = PlanJudge.Measure(problem, situation, -1, []),
            IsProved = proved,
            Action = RecoveryAction.Abandon,
            HazardRemains = true,
        };
    }

    /// <summary>
    /// Follows the courses of failures from the likeliest down, until none is left or the time is up.
    /// </summary>
    public static Expectation Expect(DisassemblyProblem problem, DisassemblyPlan planned, Func<bool> isOver)
    {
        var courses = new PriorityQueue<(Situation Situation, double Chance), double>();
        double covered = 0,
            imbalance = 0,
            profit = 0;
        Follow(Situation.Start, planned, 1);
        for (var count = 0; courses.Count > 0 && (covered == 0 || count < MostCourses); count++)
        {
            // A decision that was cut short is not the one that the line would get, so its course is left out.
            var decision = Decide(problem, courses.Peek().Situation, planned, MustStop);
            if (MustStop())
                break;
            var (situation, chance) = courses.Dequeue();
            Follow(situation, decision.Plan, chance);
        }

        return new()
        {
            Imbalance = imbalance / covered,
            Profit = profit / covered,
            Coverage = courses.Count == 0 ? 1 : covered,
        };

        bool MustStop() => covered > 0 && isOver();

        void Follow(Situation situation, DisassemblyPlan plan, double chance)
        {
            foreach (var (turn, step) in plan.Steps.Index().Where(entry => !entry.Item.Destructive))
            {
                var failing = chance * (double)step.Way.Details.FailureChance;
                if (failing > 0)
                    courses.Enqueue((situation.Failing(plan, turn), failing), -failing);
                chance -= failing;
            }

            covered = covered + chance;
            imbalance = imbalance + (chance * plan.Imbalance);
            profit = profit + (chance * (double)plan.Profit);
        }
    }

    private static RecoveryAction Name(
        Situation situation,
        DisassemblyPlan plan,
        DisassemblyPlan planned,
        bool meetsDuty
    )
    {
        if (situation.Failed is not [.., var failed])
            return meetsDuty ? RecoveryAction.Continue : RecoveryAction.Abandon;
        if (plan.Steps.FirstOrDefault(step => step.Way.Task == failed.Way.Task) is { } again)
            return again.Destructive ? RecoveryAction.Destructive : RecoveryAction.Switch;
        var goesRound =
            failed.Way.Splits >= 0
                ? plan.Steps.Any(step => step.Way.Splits == failed.Way.Splits)
                : meetsDuty && plan.Steps.Count > 0 && plan.Sequence != planned.Sequence;
        return goesRound ? RecoveryAction.Switch : RecoveryAction.Abandon;
    }
}
