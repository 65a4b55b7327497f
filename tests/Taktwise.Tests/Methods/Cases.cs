using System.Globalization;

namespace Taktwise.Tests.Methods;

internal static class Cases
{
    /// <summary>The graph and times of Rekiek's Table 6.1.</summary>
    public static Line Rekiek => Parse("1:4 2:2 3:3:1 4:3:1,2 5:1:3,4 6:5:5");

    /// <summary>Tasks as id:time:predecessors, with a slash between the times of models A and B.</summary>
    public static Line Parse(string tasks) =>
        new()
        {
            Tasks =
            [
                .. tasks
                    .Split(' ')
                    .Select(task => task.Split(':'))
                    .Select(parts => new WorkTask(parts[0], Time(parts[1]))
                    {
                        After = parts.Length > 2 ? parts[2].Split(',') : [],
                    }),
            ],
            Models = tasks.Contains('/') ? [new("A", 1), new("B", 1)] : [],
        };

    public static SolveResult Solve(Line line, string method, params string[] settings) =>
        Solve(
            line,
            settings
                .Select(setting => setting.Split('='))
                .Aggregate(PublishedMethod.Named(method), (each, pair) => each.With(pair[0], pair[1]))
        );

    public static SolveResult Solve(Line line, Method method, int seed = 1) =>
        Balancer.Solve(
            line,
            new()
            {
                Method = method,
                Seed = seed,
                TimeLimit = TimeSpan.FromMinutes(10),
            }
        );

    /// <summary>"1 2 | 3".</summary>
    public static string Stations(Balance balance) =>
        string.Join(
            " | ",
            balance.Stations.Select(station => string.Join(' ', station.Tasks.Select(placed => placed.Task.Id)))
        );

    private static TaskTime Time(string text) =>
        Array.ConvertAll(text.Split('/'), time => decimal.Parse(time, CultureInfo.InvariantCulture)) is var times
        && times.Length == 1
            ? times[0]
            : new TaskTime(new Dictionary<string, decimal> { ["A"] = times[0], ["B"] = times[1] });
}
