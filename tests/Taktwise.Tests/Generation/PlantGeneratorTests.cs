using Taktwise.Generation;
using Taktwise.Planning;

namespace Taktwise.Tests.Generation;

public class PlantGeneratorTests
{
    public static TheoryData<Layout> Layouts => [.. Enum.GetValues<Layout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void The_planted_balance_keeps_every_rule(Layout layout)
    {
        int[] cycles = [60, 1, 7, 1_000_000_000];
        string[] sides = ["left", "right", "front", "under"];
        foreach (var tasks in Enumerable.Range(1, 26).Concat([50, 83, 200, 730]))
        {
            for (var seed = 0; seed < 12; seed++)
            {
                var plant = PlantGenerator.Generate(
                    new()
                    {
                        Plant = true,
                        Tasks = tasks,
                        Layout = layout,
                        Seed = (100 * tasks) + seed,
                        Models = 1 + (seed % 5),
                        CycleTime = cycles[seed % 4],
                        Sides = sides[..(2 + (seed % 3))],
                    }
                );

                Assert.Empty(Planner.Measure(plant.Line, plant.Planted).BrokenRules);
                Assert.Equal(tasks, plant.Line.Tasks.Count);
                Assert.Equal(
                    plant.Planted.ToDictionary(place => place.Task, place => place.Position),
                    plant.Line.Tasks.ToDictionary(task => task.Id, task => task.CurrentStation.Value)
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_large_line_has_a_plants_share_of_each_rule(Layout layout)
    {
        var plant = PlantGenerator.Generate(
            new()
            {
                Plant = true,
                Tasks = 1500,
                Models = 3,
                Layout = layout,
            }
        );
        var line = plant.Line;
        var stations = Planner.Measure(line, plant.Planted).Stations;
        double Share(Func<WorkTask, bool> has) => line.Tasks.Count(has) / 1500.0;

        Assert.Equal(60, line.CycleTime);
        Assert.All(stations, station => Assert.InRange(station.Tasks.Count, 7, 8));
        Assert.InRange(stations.Average(station => station.CycleTime) / 60, 0.95m, 0.97m);
        Assert.All(line.Tasks.SelectMany(task => line.Models.Select(model => task.Time.For(model.Id))), time =>
            Assert.Equal(0, time % 0.1m)
        );
        Assert.InRange(Share(task => task.Needs.Count > 0), 0.07, 0.13);
        Assert.InRange(Share(task => task.Stations.Count > 0), 0.15, 0.21);
        Assert.InRange(line.Tasks.Select(task => task.Stations.Count).Where(width => width > 0).Average(), 4.5, 5.5);
        Assert.InRange(Share(task => task.After.Count > 0), 0.75, 0.9);
        Assert.Equal(line.IsSided ? 0.65 : 0, Share(task => task.Side is not null), 0.04);
        Assert.Equal(75, line.Together.Count);
        Assert.Equal(150, line.Apart.Count);
        Assert.Equal(
            line.Limits["strain"],
            stations.Max(station => station.Tasks.Sum(placed => placed.Task.Quantities.GetValueOrDefault("strain")))
        );
        Assert.NotEqual(plant.Planted.Select(place => place.Task), line.Tasks.Select(task => task.Id));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void With_changeovers_the_cycle_grows_to_what_the_planted_order_needs(Layout layout)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var plant = PlantGenerator.Generate(
                new()
                {
                    Plant = true,
                    Changeovers = true,
                    Layout = layout,
                    Models = 1 + (seed % 3),
                    Seed = seed,
                }
            );
            var balance = Planner.Measure(plant.Line, plant.Planted);

            Assert.Empty(balance.BrokenRules);
            Assert.Equal(Math.Ceiling(balance.CycleTime), plant.Line.CycleTime);
            Assert.Contains(balance.Stations, station => station is { SetupTime: > 0, WalkingTime: > 0 });
            if (layout == Layout.Straight)
                Assert.Equal(balance.CycleTime, Planner.Measure(plant.Line).CycleTime);
        }
    }

    [Fact]
    public void Each_station_of_a_U_works_on_both_legs()
    {
        var plant = PlantGenerator.Generate(new() { Plant = true, Layout = Layout.U });

        Assert.All(plant.Planted.GroupBy(place => place.Position), station =>
            Assert.Equal([Leg.Front, Leg.Back], station.Select(place => place.Leg).Distinct())
        );
    }

    [Fact]
    public void Each_position_of_a_multi_sided_line_leaves_one_side_unmanned()
    {
        var plant = PlantGenerator.Generate(
            new()
            {
                Plant = true,
                Tasks = 150,
                Layout = Layout.MultiSided,
            }
        );

        Assert.All(plant.Planted.GroupBy(place => place.Position), position =>
            Assert.Equal(2, position.DistinctBy(place => place.Side).Count())
        );
        Assert.Equal(3, plant.Planted.DistinctBy(place => place.Side).Count());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public void The_number_of_zoning_rules_can_be_chosen(int rules)
    {
        var line = LineGenerator.Generate(new() { Plant = true, Zoning = rules }).Line;

        Assert.Equal(rules, line.Together.Count + line.Apart.Count);
        Assert.Empty(Planner.Measure(line).BrokenRules);
    }

    [Theory]
    [InlineData(5, 3, "room for 2 zoning rules")]
    [InlineData(LineRecipe.MostTasks, 0, "more than 2,000 positions")]
    public void A_line_that_cannot_be_made_is_refused(int tasks, int rules, string words)
    {
        var recipe = new LineRecipe
        {
            Plant = true,
            Tasks = tasks,
            Zoning = rules,
        };

        Assert.Contains(words, Assert.Throws<LineException>(() => LineGenerator.Generate(recipe)).Message);
    }

    [Fact]
    public void The_seed_decides_the_line()
    {
        static IReadOnlyList<TaskPlace> Planted(int seed) =>
            PlantGenerator.Generate(new() { Plant = true, Seed = seed }).Planted;

        Assert.Equal(Planted(1), Planted(1));
        Assert.NotEqual(Planted(1), Planted(2));
    }
}
