using Taktwise.Search;
using Taktwise.Testing;

namespace Taktwise.Tests.Search.Bounds;

public class BoundsTests
{
    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void No_bound_passes_the_brute_force_optimum(Layout layout)
    {
        foreach (var (line, trial, fewest) in RuleMixes.Trials(layout))
        {
            Assert.True(trial.Bound() <= fewest, RandomLines.Describe(line));
            Pricer[] pricers =
                trial.Largest.Length == 1
                    ? [new StationPricer(trial), new SizePricer(trial)]
                    : [new StationPricer(trial)];
            foreach (
                var packingBound in StandardPackingBounds
                    .All(trial)
                    .Concat(pricers.Select(pricer => Relax(trial, pricer)).OfType<PackingBound>())
            )
                Assert.True(
                    packingBound.Weights.Sum() <= fewest * packingBound.PerOperator,
                    RandomLines.Describe(line)
                );
        }
    }

    [Theory]
    [MemberData(nameof(RuleMixes.Layouts), MemberType = typeof(RuleMixes))]
    public void No_station_outweighs_a_scale_that_was_learnt_from_any_state(Layout layout)
    {
        var (random, checkedLoads) = (new Random(1), 0);
        var lines =
            from rules in RandomLines.RulesFor(layout).Append(Rules.None)
            from seed in Enumerable.Range(0, 4)
            select RandomLines.Make(
                seed,
                layout,
                Objective.Operators,
                rules | (seed % 2 == 0 ? Rules.None : Rules.Replicas | Rules.Models),
                9
            );
        foreach (var line in lines)
        {
            var problem = new ProblemCompiler(line).Exact(null);
            var trial = new Trial(problem, line.CycleLimit!.Value / problem.Tick);
            if (trial.IsHopeless)
                continue;
            var relaxation = new ColumnGeneration(trial, new StationPricer(trial));
            relaxation.Advance(1L << 40);
            var packingBounds = StandardPackingBounds.All(trial).Append(relaxation.Best).ToList();
            for (var state = 0; state < 5; state++)
            {
                relaxation.Question([(ulong)random.Next(1 << problem.Count)], random.Next(3));
                relaxation.Advance(1L << 40);
                packingBounds.Add(relaxation.Best);
            }

            foreach (var (jobs, replicas) in AllStations(problem))
            {
                checkedLoads++;
                foreach (var packingBound in packingBounds.OfType<PackingBound>())
                    Assert.True(
                        jobs.Sum(job => packingBound.Weights[job]) <= replicas * packingBound.PerOperator,
                        RandomLines.Describe(line)
                    );
            }
        }

        Assert.True(checkedLoads > 1000);
    }

    [Fact]
    public void The_relaxation_sees_that_a_chain_keeps_its_ends_from_sharing_a_station()
    {
        // Bin packing would pair the short tasks, but a long one lies between every two of them.
        var line = new Line
        {
            CycleTime = 10,
            Apart =
            [
                ["0", "1"],
            ],
            Tasks =
            [
                .. Enumerable
                    .Range(0, 7)
                    .Select(place => new WorkTask($"{place}", place % 2 == 0 ? 3 : 8)
                    {
                        After = place == 0 ? [] : [$"{place - 1}"],
                    }),
            ],
        };
        var trial = new Trial(new ProblemCompiler(line).Exact(null), 10L);
        Assert.Equal(5, trial.Bound());
        Assert.Equal(7, Relax(trial, new StationPricer(trial))!.Operators, 0.01);
    }

    // Every set of jobs that the evaluator accepts as one station, with no job left out between two of them on a
    // straight line.
    private static IEnumerable<(int[] Jobs, int Replicas)> AllStations(Problem problem)
    {
        var (line, order) = (problem.Line, problem.Order);
        var alone = line with { Operators = null, Together = [], Synchronous = [] };
        var fastest = line.Stations.Count == 0 ? 1 : 1 + line.Stations.Index().MaxBy(site => site.Item.Speed).Index;
        var open = new Stack<int[]>(Enumerable.Range(0, problem.Count).Select(job => new[] { job }));
        while (open.TryPop(out var jobs))
        {
            var tasks = jobs.SelectMany(job => problem.Jobs[job].Tasks)
                .Select(task => new AssignedTask(task))
                .ToArray();
            var side = Math.Max(0, jobs.Max(job => problem.Jobs[job].Side));
            var balance = Evaluator.Evaluate(alone, new Assignment([new(fastest, side, tasks)]));
            var hasGap =
                line.Layout == Layout.Straight
                && Enumerable
                    .Range(0, problem.Count)
                    .Except(jobs)
                    .Any(job => jobs.Any(order.Earlier[job].Has) && jobs.Any(order.Later[job].Has));
            var isApart = line.Synchronous.Any(pair =>
                pair.All(id => tasks.Any(task => line.Tasks[task.Task].Id == id))
            );
            if (
                !hasGap
                && !isApart
                && balance.BrokenRules.All(violation => violation.EndsWith("has no station.", StringComparison.Ordinal))
            )
                yield return (jobs, balance.Operators);
            if (balance.ExactCycleTime * balance.Operators <= line.CycleLimit!.Value * problem.ReplicaLevels[^1])
            {
                for (var next = jobs[^1] + 1; next < problem.Count; next++)
                    open.Push([.. jobs, next]);
            }
        }
    }

    private static PackingBound? Relax(Trial trial, Pricer pricer)
    {
        var relaxation = new ColumnGeneration(trial, pricer);
        relaxation.Advance(1L << 40);
        return relaxation.Best;
    }
}
