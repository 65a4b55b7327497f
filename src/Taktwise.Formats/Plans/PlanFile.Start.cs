using Taktwise.Formats.Json;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Tables;
using Taktwise.Planning;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>A saved balance to search from. It is checked here, where a fault can name its file and row.</summary>
    internal static IReadOnlyList<TaskPlace> ReadStart(string path, Line line)
    {
        var text = ResultPlaces.IsTable(path) ? null : InputFile.LoadText(path);
        var places = text is null ? ResultPlaces.Read(path) : ParsePlaces(text, path);
        var ids = line.Tasks.Select(task => task.Id).ToHashSet();
        var workers = line.Workers.Select(worker => worker.Id).ToHashSet();
        var seen = new HashSet<string>();
        foreach (var (index, place) in places.Index())
        {
            var fault =
                !ids.Contains(place.Task) ? "is not in the line. Remove it here, or add it to the line."
                : !seen.Add(place.Task) ? "is listed twice. Keep one."
                : place.Position is < 1 or > Limits.Position
                    ? $"is at position {Numbers.Text(place.Position)}. Give one from 1 to {Limits.Position}."
                : workers.Count > 0 && place.Workers.FirstOrDefault(id => !workers.Contains(id)) is { } stranger
                    ? $"is at a station with worker {ReadLog.Quote(stranger)}, whom the line lacks. "
                        + $"Remove them here, or add them to the line."
                : null;
            if (fault is not null)
                throw ReadLog.Refusal(
                    FaultCode.BadAssignment,
                    text is null ? path : RowOfTask(text, path, index),
                    $"task {ReadLog.Given(place.Task)} {fault}"
                );
        }

        return places;
    }

    private static FilePlace RowOfTask(string text, string path, int index)
    {
        var log = new ReadLog(path, new());
        var tasks = JsonItem
            .Parse(text, log)
            .Find("stations")
            ?.Children.SelectMany(station => station.Find("tasks")?.Children ?? []);
        return tasks?.ElementAtOrDefault(index) is { } task ? log.Row(task.Row) : path;
    }
}
