using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class OfferTests
{
    private static readonly Line Short = new()
    {
        CycleTime = 10,
        Operators = 1,
        Tasks = [new("a", 6), new("b", 7)],
    };

    private static readonly Draft Crowded = new(Short) { Places = [new("a", 1), new("b", 1)], Pinned = ["a"] };

    [Fact]
    public void A_way_out_brings_its_change_and_its_balance_and_turns_no_pin_into_a_rule()
    {
        var way = new WayOut("with 1 more operator", Balancer.Solve(Crowded.WithPins() with { Operators = 2 }).Balance);

        var taken = NoBalanceOffer.Take(Crowded, way);

        Assert.Equal(2, taken.Line.Operators);
        Assert.Empty(taken.Measure().BrokenRules);
        Assert.Equal(["a"], taken.Pinned);
        Assert.All(taken.Line.Tasks, task => Assert.Empty(task.Stations));
    }

    [Fact]
    public void An_offer_outlives_a_move_but_no_change_to_the_line_or_the_pins()
    {
        var offer = NoBalanceOffer.Of(Crowded, new() { Line = Crowded.Line, Nearest = Crowded.Measure() });

        Assert.True(offer.Fits(Crowded.With([new("a", 1), new("b", 2)])));
        Assert.False(offer.Fits(Crowded.With(Crowded.Line with { CycleTime = 11 })));
        Assert.False(offer.Fits(Crowded.Pin(["b"], pinned: true)));
        Assert.Null(NoBalanceOffer.Of(Crowded, new() { Line = Crowded.Line }));
    }
}
