using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Lines;

public class TaktKeepingTests
{
    private static readonly Line Plain = LineOf("a=4 b=3") with { TimeUnit = "s" };
    private static readonly Line ByShifts = Plain with
    {
        ShiftMinutes = 480,
        BreakMinutes = 30,
        Shifts = 2,
        Demand = 900,
    };

    private static readonly Dictionary<string, Line> AtSixty = new()
    {
        ["typed"] = Plain with { CycleTime = 60 },
        ["horizon"] = Plain with { Horizon = 27_000, Demand = 450 },
        ["shifts"] = ByShifts,
    };

    [Theory]
    [InlineData("typed")]
    [InlineData("horizon")]
    [InlineData("shifts")]
    public void A_takt_outlives_its_limit_and_can_become_one_again(string source)
    {
        var line = AtSixty[source] with { Utilisation = 0.9m };
        var free = line.Unpaced();

        Assert.Equal((60, 54, Objective.Operators), (line.Takt, line.CycleLimit, line.Goal));
        Assert.Equal((60, null, Objective.Cycle), (free.Takt, free.CycleLimit, free.Goal));
        Assert.Empty(LineValidator.Check(free));
        Assert.Equal(line, free.AtOwnTakt());
    }

    [Theory]
    [InlineData("typed", 70)]
    [InlineData("horizon", 60)]
    [InlineData("shifts", 60)]
    public void Another_cycle_time_replaces_a_typed_takt_but_not_that_of_a_demand(string source, int takt)
    {
        var line = AtSixty[source].AtCycleTime(65).AtCycleTime(70);

        Assert.Equal((takt, 70), (line.Takt, line.CycleLimit));
        Assert.Empty(LineValidator.Check(line));
    }

    [Fact]
    public void Shifts_give_an_exact_takt_in_any_unit() =>
        Assert.Equal(
            new Fraction(23, 2700),
            (ByShifts with { TimeUnit = "h", BreakMinutes = 20, Shifts = 1 }).CycleLimit
        );

    [Fact]
    public void A_shift_pattern_that_cannot_be_right_is_a_fault()
    {
        static (string, string) Fault(Line line) =>
            Assert.Single(LineValidator.Check(line).Select(fault => (fault.Key, fault.Code)));

        Assert.Equal(("shiftMinutes", "missing-value"), Fault(ByShifts with { TimeUnit = null }));
        Assert.Equal(("shiftMinutes", "missing-value"), Fault(ByShifts with { ShiftMinutes = null }));
        Assert.Equal(("shiftMinutes", "out-of-range"), Fault(ByShifts with { Shifts = 4 }));
        Assert.Equal(("shiftMinutes", "contradiction"), Fault(ByShifts with { Horizon = 27_000 }));
        Assert.Equal(("breakMinutes", "out-of-range"), Fault(ByShifts with { BreakMinutes = 480 }));
        Assert.Equal(("availability", "out-of-range"), Fault(ByShifts with { Availability = 90 }));
        Assert.Equal(("utilisation", "out-of-range"), Fault(ByShifts with { Utilisation = 90 }));
    }
}
