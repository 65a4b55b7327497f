using Taktwise.Disassembly;

namespace Taktwise.Tests.Disassembly;

public class TripTests
{
    [Fact]
    public void Each_failure_gets_the_decision_that_a_line_controller_would()
    {
        static Attempt[] Told(IEnumerable<DisassemblyStep> steps) =>
            [
                .. steps.Select(step => new Attempt(step.Task.Id)
                {
                    Destructive = step.Destructive,
                    Station = step.Station,
                }),
            ];
        var (random, repeats) = (new Random(1), 0);
        for (var seed = 1; seed <= 8; seed++)
        {
            var result = Disassembler.Solve(
                ProductGenerator.Generate(12, 3, seed),
                new() { TimeLimit = TimeSpan.FromMinutes(1) }
            );
            for (var trip = new Trip(result); trip.Plan.Steps.Count > 0; repeats += trip.Failed.Count > 1 ? 1 : 0)
            {
                trip = trip.Fail(random.Next(trip.Plan.Steps.Count));

                var told = result.Recover(
                    trip.Failed[^1].Station,
                    Told(trip.Spent.Except(trip.Failed)),
                    Told(trip.Failed)
                );

                Assert.Equal(
                    (told.Action, told.Plan.Imbalance, told.Plan.Profit),
                    (trip.Decision.Action, trip.Plan.Imbalance, trip.Plan.Profit)
                );
                Assert.Equal(trip.Plan.Loads.Sum(), trip.Spent.Concat(trip.Plan.Steps).Sum(step => step.Time));
            }
        }

        Assert.True(repeats > 0);
    }
}
