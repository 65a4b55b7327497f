namespace Taktwise.Web.Components;

internal static partial class Summary
{
    /// <summary>What the balance was asked to keep to.</summary>
    public static IEnumerable<Fact> Rules(Line line)
    {
        if (line.CycleLimit is { } takt)
            yield return new("Takt time", Wording.Time(line, takt.ToDecimal()));
        if (line.Operators is { } operators)
            yield return new("Operators at most", $"{operators}");
        if (line.Models.Count > 1)
        {
            yield return new("Must fit the cycle", line.Capacity == CapacityRule.Average ? "the average model" : "every model");
            yield return new("Demand", Wording.Exact(line.Models.Sum(model => model.Demand)), string.Join(", ", line.Models.Select(model => $"{model.Id} {Wording.Exact(model.Demand)}")));
        }

        if (line.ReplicateAbove is { } threshold)
            yield return new("Replicate for tasks above", Wording.Time(line, threshold));
        if (line.Confidence is { } confidence)
            yield return new("Confidence that a station finishes in time", $"{Wording.Exact(confidence * 100)}%");
        if (line.MaxEquipmentKinds is { } kinds)
            yield return new("Kinds of equipment per station at most", $"{kinds}");
        foreach (var (quantity, most) in line.Limits)
            yield return new($"Limit per station: {quantity}", Wording.Exact(most));
        (string Name, int Count)[] counts =
        [
            ("Precedence arcs", line.Tasks.Sum(task => task.After.Count)),
            ("Existing positions", line.Stations.Count),
            ("Groups kept together", line.Together.Count),
            ("Groups kept apart", line.Apart.Count),
            ("Synchronous pairs", line.Synchronous.Count),
            ("Tasks tied to positions", line.Tasks.Count(task => task.Stations.Count > 0)),
            ("Tasks tied to a side", line.IsSided ? line.Tasks.Count(task => task.Side is not null) : 0),
            ("Tasks that need equipment", line.Tasks.Count(task => task.Needs.Count > 0)),
        ];
        foreach (var (name, count) in counts.Where(rule => rule.Count > 0))
            yield return new(name, $"{count}");
    }
}
