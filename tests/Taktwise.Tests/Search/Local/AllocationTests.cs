using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Local;

public class AllocationTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void After_any_changes_kept_or_undone_it_agrees_with_the_evaluator(Layout layout)
    {
        var valid = 0;
        var broken = 0;
        foreach (var (place, drawn) in RuleMixes.Of(layout, Objective.Operators, 1).Index())
        {
            var line = (place % 3 == 0 ? RuleMixes.WithConfidence(drawn) : drawn) with { Operators = null };
            var problem = new ProblemCompiler(line).ByTask();
            var random = new SplitMix(place);
            var allocation = Allocator.From(problem, null, problem.Count, random);
            var change = new Change(allocation);
            var neighbourhood = new Neighbourhood(allocation, change, random);
            var penalties = new Penalties(allocation, neighbourhood.IsClosed);
            penalties.Aim(line.CycleLimit / problem.Tick, 0);
            for (var move = 0; move < 60; move++)
            {
                var isMade =
                    move % 9 == 0
                        ? neighbourhood.ProposeVacancy(random.Below(allocation.Stations.Length))
                        : neighbourhood.Propose(random.Below(problem.Count));
                if (isMade)
                {
                    var foreseen = change
                        .Stations.ToArray()
                        .Select(station => allocation.Stations[station].PeakAfter(change.Pending, station, []))
                        .ToArray();
                    change.Apply();
                    change.Sequence(random);
                    Assert.Equal(
                        foreseen,
                        change.Stations.ToArray().Select(station => allocation.Stations[station].Peak)
                    );
                }

                if (isMade && random.Below(3) > 0)
                    change.Keep();
                else
                    change.Undo();

                var balance = Evaluator.Evaluate(line, allocation.ToAssignment());
                var isAtFault = Enumerable.Range(0, allocation.Stations.Length).Any(penalties.IsAtFault);
                Assert.Equal(balance.Operators, allocation.Operators);
                if (line.Synchronous.Count > 0 && isAtFault)
                    continue;
                Assert.True(isAtFault == (balance.BrokenRules.Count > 0), RandomLines.Describe(line));
                Assert.True(
                    balance.ExactCycleTime == allocation.Cycle() * problem.Tick || line.Synchronous.Count > 0,
                    RandomLines.Describe(line)
                );
                valid += isAtFault ? 0 : 1;
                broken += isAtFault ? 1 : 0;
            }
        }

        Assert.True(valid > 300 && broken > 300, $"{valid} valid and {broken} broken");
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void A_balance_is_taken_in_as_it_is(Layout layout)
    {
        var (line, planted) = Plants.Make(layout, tasks: 200);
        var problem = new ProblemCompiler(line).Exact(null);

        var allocation = Allocator.Exactly(problem, Assignments.Of(new(line), planted), new SplitMix(1));

        var taken = Evaluator.Evaluate(line, allocation.ToAssignment());
        Assert.Empty(taken.BrokenRules);
        Assert.Equal(planted.Stations.Select(station => station.Load), taken.Stations.Select(station => station.Load));
    }
}
