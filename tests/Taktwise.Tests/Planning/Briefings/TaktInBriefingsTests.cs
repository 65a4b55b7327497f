using Taktwise.Editing;
using Taktwise.Planning;
using Taktwise.Simulation;
using static Taktwise.Tests.Evaluation.Plans;

namespace Taktwise.Tests.Planning;

public class TaktInBriefingsTests
{
    private static readonly SolveOptions Patient = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(1) };
    private static readonly TaskPlace[] Places = [new("a", 1), new("b", 2), new("c", 3)];

    private static readonly Line Line = LineOf("a=34 b=35<a c=56<b") with
    {
        TimeUnit = "s",
        ShiftMinutes = 450,
        Demand = 450,
        StationNames = ["ST10", "ST20", "ST30"],
    };

    [Fact]
    public void A_rebalancing_to_fewer_people_says_what_it_costs()
    {
        var briefing = RebalanceBriefing.Of(
            Planner.Rebalance(Planner.WithHeadcount(Line, 2), new() { Today = Places }, Patient)
        );

        Assert.Equal("Takt missed", briefing.Badge);
        Assert.Contains("The takt of 60 s is missed by 59 units a shift", briefing.Verdict);
        Assert.DoesNotContain("keeps every rule", briefing.Verdict);
    }

    [Fact]
    public void A_sweep_leads_with_the_smallest_headcount_for_the_takt_and_names_the_limit()
    {
        var briefing = SweepBriefing.Of(Planner.Sweep(Line, new(2, 5), Patient));
        var rows = ((TablePart)briefing.Parts[0]).Rows;

        Assert.StartsWith(
            "The smallest headcount that meets the takt of 60 s is 3 operators. "
                + "With 2 the line misses the takt by 59 units a shift.",
            briefing.Verdict
        );
        Assert.Equal(["59 short", "met, fewest", "met", "met"], rows.Select(row => row[4]));
        Assert.Matches(@"^5 \([23] used\)$", rows[^1][1]);
        Assert.Contains("Task c sets the cycle time by itself.", briefing.Verdict);
        Assert.Contains("With parallel stations, by setting max replicas", briefing.Verdict);
    }

    [Fact]
    public void A_sweep_claims_no_more_than_its_range_shows()
    {
        Assert.Contains("in this range", SweepBriefing.Of(Planner.Sweep(Line, new(4, 5), Patient)).Verdict);
        Assert.StartsWith(
            "No balance found in this range meets the takt of 60 s at 90% utilisation.",
            SweepBriefing.Of(Planner.Sweep(Line with { Utilisation = 0.9m }, new(2, 3), Patient)).Verdict
        );
    }

    [Fact]
    public void A_review_of_a_line_without_a_takt_invents_none()
    {
        var briefing = ReviewBriefing.Of(Planner.Evaluate(Line.WithoutShifts(), Places, Patient));

        Assert.DoesNotContain("takt", briefing.Verdict);
        Assert.DoesNotContain(briefing.Parts.OfType<TablePart>().Single().Rows, row => row[0].Contains("akt"));
    }

    [Fact]
    public void A_simulation_sets_its_own_output_against_the_takt()
    {
        var balance = Planner.Measure(Line with { Utilisation = 0.95m }, Places);
        var paced = new SimulationOptions
        {
            Paced = true,
            Units = 200,
            WarmUp = 20,
            Replications = 2,
        };

        var steady = SimulationBriefing.Of(Simulator.Run(balance, paced));
        var failing = SimulationBriefing.Of(Simulator.Run(balance, paced with { Breakdowns = [new(600, 300)] }));

        Assert.Contains("takt of 60 s is met: the line can make 450 units a shift", steady.Verdict);
        Assert.Contains("station 3 (ST30)", steady.Verdict);
        Assert.Equal("Takt missed", failing.Badge);
    }

    [Fact]
    public void A_broken_rule_and_the_bottleneck_carry_the_name_of_the_station()
    {
        var balance = Line.Evaluate("a b", "c");

        Assert.Contains("station 1 (ST10)", Assert.Single(balance.BrokenRules));
        Assert.Equal("Station 1 (ST10)", MeasureList.All.Single(measure => measure.Key == "bottleneck").Text(balance));
        Assert.Equal("ST30", Destination.All(balance)[^1].Name);
    }

    [Fact]
    public void A_balance_made_by_hand_claims_no_bound() =>
        Assert.Equal(
            "This balance was made by hand and keeps every rule. No search has tried to better it.",
            ResultVerdict.Of(Proof.Result(Planner.Measure(Line, Places), null))
        );
}
