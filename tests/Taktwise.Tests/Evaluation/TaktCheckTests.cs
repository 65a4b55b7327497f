using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Evaluation;

public class TaktCheckTests
{
    private static readonly Line Slow = LineOf("a=69") with { TimeUnit = "s" };

    [Fact]
    public void A_miss_is_counted_in_a_shift_or_else_a_period_or_else_an_hour()
    {
        Assert.Equal(
            "The takt of 60 s is missed by 59 units a shift: "
                + "at a cycle time of 69 s the line makes 391 of the 450 wanted.",
            Check(Slow with { ShiftMinutes = 480, BreakMinutes = 30, Shifts = 2, Demand = 900 }).Sentence
        );
        Assert.Equal("59 units in 7.5 h", Check(Slow with { TargetHorizon = 27_000, Demand = 450 }).Missing);
        Assert.Equal("59 units a period", Check(Slow with { TimeUnit = null, Horizon = 27_000, Demand = 450 }).Missing);
        Assert.Equal("7.9 units an hour", Check(Slow with { TargetTakt = 60 }).Missing);
        Assert.Equal("14 units in every 100", Check(Slow with { TimeUnit = null, CycleTime = 60 }).Missing);
        Assert.Null(Check(Slow));
    }

    [Fact]
    public void A_miss_by_a_hair_shows_in_every_figure() =>
        Assert.Equal(
            "The takt of 68.999 s is missed by 0.1 units an hour: "
                + "at a cycle time of 69 s the line makes 52.1 of the 52.2 wanted.",
            Check(Slow with { TargetTakt = 68.999m }).Sentence
        );

    [Fact]
    public void A_takt_that_is_met_above_the_target_utilisation_says_so()
    {
        var line = Slow with { TargetTakt = 75, Utilisation = 0.9m };

        Assert.Equal(
            "The takt of 75 s is met, but the bottleneck needs 92% of it, against a target of 90%.",
            Check(line).Sentence
        );
        Assert.True(Check(line with { Utilisation = 0.92m }).IsOnTarget);
    }

    private static TaktCheck Check(Line line) => TaktCheck.Of(line.Evaluate("a"));
}
