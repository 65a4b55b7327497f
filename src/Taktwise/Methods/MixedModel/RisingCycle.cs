using Taktwise.Methods.Construction;

namespace Taktwise.Methods.MixedModel;

/// <summary>
/// Section 4.6: raises a trial cycle time until the operators suffice, then anneals the real cycle time.
/// </summary>
internal static class RisingCycle
{
    public static void Search(PublishedRun attempt)
    {
        var problem = attempt.Problem;
        var operators = attempt.Line.Operators!.Value;
        Action<PublishedRun, IncumbentPlan> solve = attempt.Word("solver") switch
        {
            "antbal" => Antbal.Search,
            "annealing" => TwoStageAnnealing.Search,
            _ => StationGa.Search,
        };

        // Equation 4.31 is where the trials start. It is not a bound, and proves nothing.
        var longest = Fraction.Min(
            problem.Times.Max(),
            problem.Line.ReplicateAbove is { } above ? above / problem.Tick : problem.Work
        );
        var first = Math.Max(1, (long)Fraction.Max(new(problem.Work, operators), longest).Ceiling());
        var step = (decimal)attempt.Number("step") is > 0 and var given
            ? given / problem.Tick
            : Math.Max(1, first / 100);
        for (Fraction cycle = first; !attempt.IsOver && !problem.IsTorn; cycle += step)
        {
            problem.SetCycle(cycle);
            var trial = new IncumbentPlan(attempt, operators);
            solve(attempt, trial);
            if (trial.Operators <= operators)
                Smooth(attempt, trial.Best!, operators);
            if (trial.Operators <= operators || cycle >= problem.Work)
                return;
        }
    }

    private static void Smooth(PublishedRun attempt, Plan start, int operators)
    {
        var problem = attempt.Problem;
        var dice = attempt.Dice;
        var guided = attempt.Number("guided");
        var grouping = new Grouping(problem);
        var bottleneck = 0;
        var shortest = double.MaxValue;
        grouping.Take(start.Seats);
        var annealer = new MixedAnnealer(attempt, grouping, (_, _) => grouping.Operators() <= operators);
        annealer.Anneal(
            () => dice.Chance(guided) ? Relieve() : annealer.RandomMove(0.5),
            () => annealer.RandomMove(0.5),
            Visit,
            () => attempt.IsOver
        );

        // Equation 4.32.
        double Cycle()
        {
            var cycle = -1.0;
            for (var station = 0; station < grouping.Count; station++)
            {
                if (
                    grouping.Replicas(station) is > 0 and var replicas
                    && (double)grouping.Peak(station) / replicas is var need
                    && need > cycle
                )
                {
                    cycle = need;
                    bottleneck = station;
                }
            }

            return cycle;
        }

        double Visit()
        {
            var cycle = Cycle();
            if (cycle < shortest)
                attempt.Offer(new([.. grouping.Seats]));
            shortest = Math.Min(shortest, cycle);
            return 100 * cycle / problem.Cycle;
        }

        bool Relieve()
        {
            Cycle();
            var job = grouping.Jobs(bottleneck)[dice.Below(grouping.Jobs(bottleneck).Count)];
            var other = annealer.RandomJob();
            return dice.Chance(0.5)
                ? annealer.Transfer(job)
                : problem.Mean[other] < problem.Mean[job] && annealer.Swap(job, other);
        }
    }
}
