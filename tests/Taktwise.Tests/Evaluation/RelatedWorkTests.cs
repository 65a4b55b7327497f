namespace Taktwise.Tests.Evaluation;

public class RelatedWorkTests
{
    [Theory]
    [InlineData(12, 20.8)]
    [InlineData(null, 15.6)]
    public void A_replicated_station_has_each_tool_and_each_changeover_twice(int? cycle, double cost)
    {
        var line = new Line
        {
            TimeUnit = "min",
            CycleTime = cycle,
            ReplicateAbove = 10,
            ToolChangeTime = 1,
            LabourCost = 30,
            ToolCosts = new Dictionary<string, decimal> { ["driver"] = 2, ["press"] = 4 },
            Tasks =
            [
                new("a", 12) { Tool = "driver", Section = "seat" },
                new("b", 4) { Needs = ["press"], Section = "base" },
                new("c", 3) { Tool = "driver", Section = "seat" },
            ],
        };

        var balance = line.Evaluate("a b", "c");

        Assert.Equal((5, 1), (RelatedWork.ToolCopies(balance), RelatedWork.SectionSplits(balance)));
        Assert.Equal((2, 104), (RelatedWork.ChangeoverTime(balance), RelatedWork.CostPerHour(balance)));
        Assert.Equal(cost, MeasureList.CostPerUnit.Value(balance)!.Value, 9);
    }
}
