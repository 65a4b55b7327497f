using Taktwise.Generation;
using Taktwise.Planning;
using Taktwise.Search;

namespace Taktwise.Tests.Search.Crews;

public class CrewRoundsTests
{
    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.TwoSided)]
    public void From_nothing_it_staffs_a_plant_line_near_the_relaxations_bound(Layout layout)
    {
        var plant = PlantGenerator.Generate(
            new()
            {
                Plant = true,
                Layout = layout,
                Tasks = 100,
                People = 18,
            }
        );
        using var run = new Run(plant.Line, RuleMixes.OneThread.Settings, default);
        var goal = new CrewGoal(run, new ProblemCompiler(plant.Line).Exact(null));
        var bounding = new CrewBounding(goal);
        while (bounding.Work() > 0) { }

        var rounds = new CrewRounds(goal, seed: 1);
        var enough = run.Standing.Bound * 1.08m;
        for (long steps = 0; steps < 200_000_000 && !(run.Standing.Best?.Value <= enough); steps += Activity.Slice)
            rounds.Advance(Activity.Slice);

        Assert.True(run.Standing.Best?.Value <= enough, $"{run.Standing.Best?.Value} against {run.Standing.Bound}");
        Assert.Empty(Planner.Measure(plant.Line, plant.Planted).Breaches);
    }
}
