using Taktwise.Planning;
using Taktwise.Simulation;
using Taktwise.Web.Components;

namespace Taktwise.Web;

public static partial class Report
{
    /// <summary>One HTML page: the broken rules, and charts of today's line and of the best balances.</summary>
    public static string ToHtml(Review review) =>
        Page(ReviewBriefing.Of(review ?? throw new ArgumentNullException(nameof(review))));

    /// <summary>One HTML page: output, flow times, and how each station spent its time.</summary>
    public static string ToHtml(SimulationResult result) =>
        Page(SimulationBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));

    /// <summary>One HTML page: the moves, and charts of the line before and after them.</summary>
    public static string ToHtml(RebalanceResult result) =>
        Page(RebalanceBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));

    /// <summary>One HTML page: what each absence costs, the tasks that rest on one person, and the training.</summary>
    public static string ToHtml(AbsenceReport report) =>
        Page(AbsenceBriefing.Of(report ?? throw new ArgumentNullException(nameof(report))));

    /// <summary>One HTML page: efficiency, output and cycle time against headcount.</summary>
    public static string ToHtml(SweepResult result) =>
        Page(SweepBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));

    /// <summary>One HTML page: each scenario's headcount and chart, and each task's station in each.</summary>
    public static string ToHtml(ScenarioResult result) =>
        Page(SweepBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));

    /// <summary>One HTML page: the placement, and each product's output and chart.</summary>
    public static string ToHtml(EquipResult result) =>
        Page(EquipBriefing.Of(result ?? throw new ArgumentNullException(nameof(result))));

    internal static string Page(Briefing briefing) =>
        "<!DOCTYPE html>\n" + Render<BriefingPage>(new() { [nameof(BriefingPage.Content)] = briefing });
}
