using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>Lists of places, as a draft keeps them.</summary>
internal static class PlaceLists
{
    public static TaskPlace[] Of(Balance balance) => Planning.Today.Places(balance);

    /// <summary>The stations that the tasks themselves name, if any do.</summary>
    public static TaskPlace[] Today(Line line) =>
        line.Disassembly is null
        && line.Tasks.Any(task => task.CurrentStation is not null)
        && LineValidator.Check(line).Count == 0
            ? Of(Planning.Today.Measure(line, null))
            : [];

    /// <summary>
    /// Drops the tasks, sides and legs that the line no longer has, and mends working orders that its arcs contradict.
    /// </summary>
    public static TaskPlace[] Fit(Line line, IReadOnlyList<TaskPlace> places)
    {
        var tasks = line.Tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id);
        var kept = places
            .Where(place => tasks.ContainsKey(place.Task))
            .Select(place =>
                place with
                {
                    Side = place.Side is { } side && line.SideNames.Contains(side) ? side : null,
                    Leg = line.Layout == Layout.U ? place.Leg : null,
                }
            );
        return
        [
            .. kept.GroupBy(place => (place.Position, place.Side, place.Leg))
                .SelectMany(station => InWorkingOrder([.. station], tasks)),
        ];
    }

    /// <summary>The same order, except that no task comes before one that it must follow.</summary>
    public static IEnumerable<TaskPlace> InWorkingOrder(TaskPlace[] station, Dictionary<string, WorkTask> tasks)
    {
        var turn = station.Index().ToDictionary(entry => entry.Item.Task, entry => entry.Index);
        var rank = Graph.Components([
            .. station.Select(place =>
                tasks[place.Task].After.Where(turn.ContainsKey).Select(id => turn[id]).Order().ToArray()
            ),
        ]);
        return station.Index().OrderBy(entry => rank[entry.Index]).Select(entry => entry.Item);
    }
}
