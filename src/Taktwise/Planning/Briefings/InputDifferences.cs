using Taktwise.Methods;

namespace Taktwise.Planning;

/// <summary>What differs between the descriptions of several assembly lines.</summary>
internal static class InputDifferences
{
    private const string None = "none";

    /// <summary>A row for each input that is not the same in all the lines, and a column for each line.</summary>
    public static TablePart Of(IReadOnlyList<(string Name, Line Line)> lines)
    {
        var rows = Differing(lines.Select(each => Settings(each.Line))).ToList();
        var tasks = lines.Select(each => each.Line.Tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id)).ToList();
        foreach (var first in lines.SelectMany(each => each.Line.Tasks).DistinctBy(task => task.Id))
        {
            var (name, copies) = ($"Task {Briefing.Label(first)}", tasks.ConvertAll(byId => byId.GetValueOrDefault(first.Id)));
            if (copies.Contains(null))
                rows.Add([name, .. copies.Select(copy => copy is null ? "absent" : "present")]);
            foreach (var row in Differing(copies.Select(copy => Details(copy ?? first))))
                rows.Add([$"{name}: {row[0]}", .. copies.Select((copy, k) => copy is null ? "-" : row[k + 1])]);
        }

        return new("What differs in the inputs", ["Input", .. lines.Select(each => each.Name)], rows, lines.Count + 1);
    }

    private static IEnumerable<string[]> Differing(IEnumerable<IEnumerable<(string Name, string? Value)>> columns)
    {
        var all = columns.Select(column => column.ToList()).ToList();
        var values = all.ConvertAll(column => column.Where(entry => !string.IsNullOrEmpty(entry.Value)).DistinctBy(entry => entry.Name).ToDictionary());
        return all.SelectMany(column => column.Select(entry => entry.Name)).Distinct()
            .Select(name => (string[])[name, .. values.Select(column => column.GetValueOrDefault(name) ?? None)])
            .Where(row => row.Skip(2).Any(cell => cell != row[1]));
    }

    private static IEnumerable<(string, string?)> Settings(Line line) =>
    [
        ("Time unit", line.TimeUnit), ("Layout", Scope.NameOf(line.Layout)), ("Sides", Set(line.SideNames)), ("Objective", Scope.NameOf(line.Goal)),
        ("Takt time", Number(line.CycleLimit?.ToDecimal())), ("Working time", Number(line.Horizon)), ("Demand", Number(line.Demand)),
        ("Operators at most", Number(line.Operators)), ("Must fit the cycle", line.Capacity == CapacityRule.Average ? "the average model" : "every model"),
        ("Replicate for tasks above", Number(line.ReplicateAbove)), ("Confidence", Number(line.Confidence)),
        ("Kinds of equipment per station at most", Number(line.MaxEquipmentKinds)), ("Limits per station", Amounts(line.Limits)),
        .. line.Models.Select(model => ($"Demand for {model.Id}", Number(model.Demand))),
        .. line.Scenarios.Select(level => ($"Demand level {level.Name}", (string?)Phrase(Number(level.Demand), Amounts(level.Mix), level.Horizon is null ? null : $"within {Number(level.Horizon)}"))),
        .. line.Stations.Select((site, k) => ($"Position {k + 1}", (string?)Phrase(site.Name, Set(site.Equipment), $"speed {Number(site.Speed)}"))),
        .. Groups("Together", line.Together), .. Groups("Apart", line.Apart), .. Groups("Synchronous", line.Synchronous), .. Groups("Better together", line.PreferTogether),
    ];

    private static IEnumerable<(string, string?)> Details(WorkTask task) =>
    [
        ("name", task.Name), ("time", task.Time.PerModel is { } times ? Amounts(times) : Number(task.Time.Longest)), ("after", Set(task.After)),
        ("needs", Set(task.Needs)), ("positions", string.Join(", ", task.Stations.Order())), ("side", task.Side), ("attended time", Number(task.AttendedTime)),
        ("quantities", Amounts(task.Quantities)), ("today's station", Number(task.CurrentStation)), ("standard deviation", Number(task.StandardDeviation)),
        ("category", task.Category switch { null => null, WorkCategory.ValueAdded => "value-added", var other => other.ToString()!.ToLowerInvariant() }),
    ];

    private static IEnumerable<(string, string?)> Groups(string rule, IEnumerable<IReadOnlyList<string>> groups) => groups.Select(group => ($"{rule}: {Set(group)}", (string?)"holds"));

    private static string? Number(decimal? number) => number is { } value ? Wording.Exact(value) : null;

    private static string Set(IEnumerable<string> items) => string.Join(", ", items.OrderBy(item => item.Length).ThenBy(item => item, StringComparer.Ordinal));

    private static string Amounts(IReadOnlyDictionary<string, decimal> amounts) =>
        string.Join(", ", amounts.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key} {Number(pair.Value)}"));

    private static string Phrase(params string?[] parts) => string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
