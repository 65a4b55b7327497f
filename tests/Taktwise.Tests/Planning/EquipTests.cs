using Taktwise.Planning;
using Taktwise.Testing;

namespace Taktwise.Tests.Planning;

public class EquipTests
{
    [Theory]
    [InlineData(Layout.Straight)]
    [InlineData(Layout.U)]
    [InlineData(Layout.TwoSided)]
    [InlineData(Layout.MultiSided)]
    public void The_output_agrees_with_brute_force(Layout layout)
    {
        for (var seed = 1; seed <= 4; seed++)
        {
            var random = new Random(seed);
            var line = new Line
            {
                Layout = layout,
                Sides = layout == Layout.MultiSided ? ["left", "right", "under"] : [],
                Models = [new("A", 3), new("B", 1)],
                Stations = [new(), new() { Speed = 2 }, new() { Speed = 0.5m }],
                Tasks =
                [
                    .. Enumerable
                        .Range(0, 5)
                        .Select(k => new WorkTask(
                            $"{k}",
                            new(
                                new Dictionary<string, decimal> { ["A"] = random.Next(1, 9), ["B"] = random.Next(1, 9) }
                            )
                        )
                        {
                            After = k > 0 ? [$"{random.Next(k)}"] : [],
                            Needs = [k == 0 || (k > 1 && random.Next(2) == 0) ? "saw" : "drill"],
                        }),
                ],
            };
            double Units(string model, int saw, int noDrill) =>
                Oracle.Best(
                    line with
                    {
                        Models = [],
                        Operators = 3 * Math.Max(1, line.SideNames.Count),
                        Tasks = [.. line.Tasks.Select(task => task with { Time = task.Time.For(model) })],
                        Stations =
                        [
                            .. line.Stations.Select(
                                (site, k) =>
                                    site with
                                    {
                                        Equipment = [k == saw ? "saw" : "vice", k == noDrill ? "lamp" : "drill"],
                                    }
                            ),
                        ],
                    }
                )
                    is { } cycle
                    ? Math.Floor((1000 / cycle) + 1e-9)
                    : double.NegativeInfinity;
            var best = Enumerable.Range(0, 9).Max(k => (3 * Units("A", k / 3, k % 3)) + Units("B", k / 3, k % 3)) / 4;
            var result = Planner.Equip(
                line,
                new EquipOptions(new Dictionary<string, int> { ["saw"] = 1, ["drill"] = 2 }, 1000),
                new() { TimeLimit = TimeSpan.FromMinutes(10) }
            );
            Assert.Equal((SolveStatus.Optimal, best), (result.Status, result.Output.Value));
            Assert.All(result.Products, product => Assert.InRange(product.Units, 1, product.Ideal));
        }
    }

    [Fact]
    public void A_product_drops_the_tasks_that_it_lacks_but_keeps_their_precedence()
    {
        var onlyA = new TaskTime(new Dictionary<string, decimal> { ["A"] = 4 });
        var line = new Line
        {
            Models = [new("A", 1), new("B", 1)],
            Tasks = [new("x", 1), new("y", onlyA) { After = ["x"] }, new("z", 2) { After = ["y"] }],
        };
        Assert.Equal(
            ["x:", "z:x"],
            SingleModel.Of(line, line.Models[1]).Tasks.Select(task => $"{task.Id}:{string.Concat(task.After)}")
        );
    }
}
