using System.Globalization;

namespace Taktwise.Disassembly;

/// <summary>The sentences that the terminal and the report share.</summary>
internal static class DisassemblyWording
{
    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    public static string Way(DisassemblyStep step) => step.Destructive ? "destructive" : "clean";

    public static string Figure(double number) =>
        number.ToString(Math.Abs(number) < 0.001 ? "0.#########" : "0.####", CultureInfo.InvariantCulture);

    public static string Tasks(IEnumerable<DisassemblyStep> steps) =>
        string.Join(", ", steps.Select(step => step.Task.Id + (step.Destructive ? " (destructive)" : "")));

    public static string Choices(DisassemblyResult result) =>
        $"{result.Sequences.ToString("N0", CultureInfo.InvariantCulture)} "
        + $"sequence{(result.Sequences.IsOne ? "" : "s")}";

    public static string Verdict(DisassemblyResult result)
    {
        if (result.Plans is not [var best, ..])
        {
            return result.Status == SolveStatus.Unknown
                ? "The search stopped before it found a plan or proved that there is none. Give it more time."
                : "No sequence fits the allowed stations"
                    + (result.Problem.IsHard ? " within the cycle time" : "")
                    + (
                        result.Problem.Required(StoppingRule.HazardsAndDemand).IsZero
                            ? ""
                            : " and frees every hazardous or demanded part"
                    )
                    + (
                        result.Problem.IsHard
                            ? ". Add stations, allow more for some tasks, or lengthen the cycle."
                            : ". Check the stations that each task is allowed."
                    );
        }

        var what = result.Goal switch
        {
            DisassemblyGoal.Imbalance => $"an imbalance of {Figure(best.Imbalance)}",
            DisassemblyGoal.Stations => Wording.Count(best.Stations, "station"),
            _ => $"a profit of {Wording.Number(best.Profit)}",
        };
        return result.Status == SolveStatus.Optimal
            ? $"Proved optimal: {what}, with a gap of 0."
            : $"Not proved optimal: {what}, with a gap of {Figure(result.Gap!.Value)} "
                + $"to the bound of {Figure(result.Bound!.Value)}.";
    }

    public static string Expected(Expectation mean) =>
        $"With failures: expected imbalance {Figure(mean.Imbalance)} and expected profit {Figure(mean.Profit)}"
        + (
            mean.Coverage < 1
                ? $", over the likeliest {Figure(Math.Floor(mean.Coverage * 10_000) / 100)}% of products."
                : "."
        );

    /// <summary>The listed sequence's number and name, or how the plan differs from the best one.</summary>
    public static string Label(DisassemblyResult result, DisassemblyPlan plan)
    {
        if (plan.Sequence is { } row)
            return $"sequence {Wording.Number(row)}"
                + (result.Problem.Product.Sequences[row - 1].Name is { } name ? $" ({name})" : "");
        static string Only(DisassemblyPlan one, DisassemblyPlan other) =>
            Tasks(one.Steps.Where(step => !other.Steps.Any(same => same.Way.IsSame(step.Way))));
        return (Only(plan, result.Plans[0]), Only(result.Plans[0], plan)) switch
        {
            ("", "") => "the chosen sequence",
            ("", var dropped) => $"without {dropped}",
            (var added, "") => $"also {added}",
            var (added, dropped) => $"{added} in place of {dropped}",
        };
    }

    public static string Rank(DisassemblyResult result, int place) =>
        place > 0 && result.Plans[place].Value(result.Goal) == result.Plans[0].Value(result.Goal)
            ? "tie"
            : Wording.Number(place + 1);

    public static string Decision(Recovery decision) =>
        decision.Action switch
        {
            _ when decision.HazardRemains =>
                "Abandon, and set the product aside: a hazardous part cannot be freed on this line.",
            RecoveryAction.Continue => "Continue.",
            RecoveryAction.Destructive => "Go destructive.",
            RecoveryAction.Switch => decision.Plan.Sequence is { } row
                ? $"Switch to sequence {Wording.Number(row)}."
                : "Switch sequence.",
            _ => decision.Plan.Steps.Count == 0 ? "Abandon." : "Abandon the failed task, and do the steps that remain.",
        } + (decision.IsProved ? "" : " This is not proved best.");
}
