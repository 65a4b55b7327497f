using Taktwise.Disassembly;
using static Taktwise.Disassembly.DisassemblyWording;

namespace Taktwise.Planning;

/// <summary>The tables of a disassembly plan.</summary>
internal static class DisassemblyBriefing
{
    /// <summary>The steps that are spent, and then those that remain.</summary>
    public static TablePart Steps(Trip trip)
    {
        var parts = trip.Result.Problem.Graph.Parts;
        string Freed(int item) => (parts[item].Name ?? parts[item].Id) + (parts[item].Hazardous ? " (hazardous)" : "");
        return new(
            "Steps",
            ["Station", "Task", "Way", "Frees", "Time"],
            [
                .. trip
                    .Spent.Concat(trip.Plan.Steps)
                    .Select(step =>
                        new[]
                        {
                            $"{Wording.Number(step.Station)} {trip.Result.Line.NameOf(step.Station)}".TrimEnd(),
                            Name(step),
                            DisassemblyWording.Way(step),
                            trip.Failed.Contains(step) ? "nothing" : string.Join(", ", step.Way.Into.Select(Freed)),
                            Wording.Time(trip.Result.Line, step.Time),
                        }
                    ),
            ],
            4
        );
    }

    public static TablePart Ranking(DisassemblyResult result) =>
        new(
            "Runners-up and ties",
            ["Rank", "Sequence", "Imbalance", "Stations", "Profit"],
            [
                .. result.Plans.Select(
                    (plan, place) =>
                        new[]
                        {
                            Rank(result, place),
                            Label(result, plan),
                            Figure(plan.Imbalance),
                            Wording.Number(plan.Stations),
                            Wording.Number(plan.Profit),
                        }
                ),
            ],
            2,
            result.IsRankingProved ? null : "These are the best found; others may exist."
        );

    public static string Name(DisassemblyStep step) =>
        step.Task.Name is { } name ? $"{name} ({step.Task.Id})" : step.Task.Id;
}
