using Taktwise.Methods.Construction;
using Taktwise.Methods.EqualPiles;

namespace Taktwise.Tests.Methods.EqualPiles;

public class PileMethodsTests
{
    [Fact]
    public void The_labels_and_stones_are_those_of_Table_6_1()
    {
        var labels = BoundaryStones.Labels(new MethodProblem(Cases.Rekiek));

        Assert.Equal([-4, -3, 2, 3, 8, 11], labels);
        Assert.Equal([-4.0, 1, 6], BoundaryStones.Stones(labels, 3));
    }

    [Fact]
    public void The_grouping_GA_finds_the_even_piles_of_the_worked_example() =>
        Assert.Equal(0, Cases.Solve(Cases.Rekiek with { Operators = 3, Objective = Objective.Smooth }, "gga").Value);

    [Fact]
    public void Four_loads_of_40_and_four_of_41_have_the_printed_index()
    {
        var line = Cases.Parse("a:40 b:40 c:40 d:40 e:41 f:41 g:41 h:41") with
        {
            Operators = 8,
            Objective = Objective.Smooth,
        };
        List<TradeOff> found = [];

        Cases.Solve(line, PublishedMethod.Named("multi-product-gga").With("generations", "5").WithTradeOffs(found.Add));

        Assert.Equal(0.0349, found.Single().Imbalance, 4);
    }

    [Theory]
    [InlineData("imbalance-weight", 0.1886, 2.5)]
    [InlineData("spread-weight", 0.2828, 0)]
    public void The_weights_choose_among_the_trade_offs_for_the_tasks_of_Figure_6_9(
        string heavier,
        double imbalance,
        double spread
    )
    {
        var line = Cases.Parse("1:0/5 2:4/4 3:5/0 4:6/6") with { Operators = 2, Objective = Objective.Smooth };
        List<TradeOff> found = [];

        var result = Cases.Solve(
            line,
            PublishedMethod.Named("multi-product-gga").With(heavier, "9").WithTradeOffs(found.Add)
        );

        Assert.Equal((imbalance, spread), (Math.Round(found[0].Imbalance, 4), found[0].ModelSpread));
        Assert.Equal(Cases.Stations(found[0].Balance), Cases.Stations(result.Balance));
    }

    [Fact]
    public void Net_flows_weigh_the_pairwise_preferences()
    {
        List<GroupingIndividual> population = [new([], 1, 0), new([], 0.5, 1), new([], 0, 4)];

        var flows = TradeOffSearch.Rank(population, 3, 1);

        Assert.Equal([0, 0.5, 1], population.Select(piles => piles.Imbalance));
        Assert.Equal([0.34375, 0.0625, -0.40625], flows.Select(flow => Math.Round(flow, 9)));
    }

    [Theory]
    [InlineData("forward", 0)]
    [InlineData("reverse", 1)]
    public void Hoffmann_gives_its_first_station_the_fullest_load(string direction, int station) =>
        Assert.Equal(
            10,
            Cases
                .Solve(Cases.Parse("a:7 b:6 c:4 d:2") with { CycleTime = 10 }, "hoffmann", $"direction={direction}")
                .Balance.Stations[station]
                .Load
        );
}
