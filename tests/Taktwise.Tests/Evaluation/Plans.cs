using System.Globalization;

namespace Taktwise.Tests.Evaluation;

/// <summary>Short ways to write lines and assignments.</summary>
internal static class Plans
{
    /// <summary>
    /// A line from "a=4 b=3&lt;a c=1/2&lt;a,b": ids, times (for models A and B if two are given) and predecessors.
    /// </summary>
    public static Line LineOf(string tasks) =>
        new()
        {
            Models = tasks.Contains('/') ? [new("A", 1), new("B", 3)] : [],
            Tasks =
            [
                .. tasks
                    .Split(' ')
                    .Select(task => task.Split('=', '<'))
                    .Select(parts => new WorkTask(parts[0], Time(parts[1]))
                    {
                        After = parts.Length > 2 ? parts[2].Split(',') : [],
                    }),
            ],
        };

    public static Line With(this Line line, string id, Func<WorkTask, WorkTask> change) =>
        line with
        {
            Tasks = [.. line.Tasks.Select(task => task.Id == id ? change(task) : task)],
        };

    /// <summary>
    /// One text for each position. A bar parts the sides of a sided line, or else the front leg from the back.
    /// </summary>
    public static Balance Evaluate(this Line line, params string[] positions)
    {
        var ids = line.Tasks.Select(task => task.Id).ToList();
        var entries =
            from position in positions.Index()
            from part in position.Item.Split('|').Index()
            from id in part.Item.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            group new AssignedTask(ids.IndexOf(id), line.IsSided ? Leg.Front : (Leg)part.Index) by (
                position.Index,
                Side: line.IsSided ? part.Index : 0
            );
        return Evaluator.Evaluate(
            line,
            new([
                .. entries.Select(station => new AssignedStation(
                    station.Key.Index + 1,
                    station.Key.Side,
                    [.. station]
                )),
            ])
        );
    }

    private static TaskTime Time(string text)
    {
        var times = Array.ConvertAll(text.Split('/'), time => decimal.Parse(time, CultureInfo.InvariantCulture));
        return times is [var a, var b]
            ? new TaskTime(new Dictionary<string, decimal> { ["A"] = a, ["B"] = b })
            : times[0];
    }
}
