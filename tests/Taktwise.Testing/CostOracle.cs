namespace Taktwise.Testing;

/// <summary>The least that labour and tools can cost for an hour on a small line, by trying everything.</summary>
public static class CostOracle
{
    private static readonly string[] HandTools = ["driver", "gun", "jig"];

    /// <summary>The line with prices, and with hand tools for some tasks that have none.</summary>
    public static Line Priced(Line line, int seed)
    {
        var random = new Random(seed);
        WorkTask[] tasks =
        [
            .. line.Tasks.Select(task =>
                task with
                {
                    Tool = task.Tool ?? HandTools.ElementAtOrDefault(random.Next(4)),
                }
            ),
        ];
        return line with
        {
            Tasks = tasks,
            TimeUnit = "min",
            LabourCost = random.Next(1, 8),
            ToolCosts = tasks.SelectMany(ToolsOf).Distinct().ToDictionary(tool => tool, _ => random.Next(0, 30) / 2m),
        };
    }

    /// <summary>Null when the line is infeasible.</summary>
    public static decimal? Best(Line line)
    {
        line = line with { Objective = Objective.Operators };
        return line.IsSided ? ByPartitions(line) : ByPositions(line);
    }

    private static IEnumerable<string> ToolsOf(WorkTask task) => task.Needs.Append(task.Tool).OfType<string>();

    private static decimal PerOperator(Line line, IEnumerable<WorkTask> tasks) =>
        line.LabourCost!.Value + tasks.SelectMany(ToolsOf).Distinct().Sum(line.ToolCosts.GetValueOrDefault);

    private static decimal? ByPositions(Line line)
    {
        var staffings = new Staffings(line);
        var pins = line.Workers.Index().Where(entry => entry.Item is { Absent: false, Station: not null }).ToList();
        var pinned = pins.Sum(entry => 1 << entry.Index);
        var named = line.Tasks.SelectMany(task => task.Stations).Concat(pins.Select(pin => pin.Item.Station!.Value));
        var positions = line.Stations.Count > 0 ? line.Stations.Count : line.Tasks.Count + named.DefaultIfEmpty().Max();
        var reached = new Dictionary<(int Done, int Operators, int Crew), decimal> { [(0, 0, 0)] = 0 };
        for (var position = 1; position <= positions; position++)
        {
            foreach (var (before, spent) in reached.ToList())
            {
                foreach (var (set, staffing) in staffings.At(position, before.Done))
                {
                    var operators = before.Operators + staffing.Operators;
                    if ((before.Crew & staffing.Crew) != 0 || operators > line.Operators)
                        continue;
                    var tasks = line.Tasks.Where((_, task) => ((set >> task) & 1) == 1);
                    var cost = spent + (staffing.Operators * PerOperator(line, tasks));
                    var key = (before.Done | set, operators, before.Crew | staffing.Crew);
                    reached[key] = Math.Min(cost, reached.GetValueOrDefault(key, cost));
                }
            }
        }

        return reached
            .Where(entry => entry.Key.Done == (1 << line.Tasks.Count) - 1 && (entry.Key.Crew & pinned) == pinned)
            .Min(entry => (decimal?)entry.Value);
    }

    // Without replicas, which tasks share a station decides the cost, and two rules can dictate that.
    private static decimal? ByPartitions(Line line)
    {
        if (Oracle.Best(line) is not { } fewest)
            return null;
        decimal Cost(WorkTask[][] stations) => stations.Sum(tasks => PerOperator(line, tasks));
        bool IsFeasible(WorkTask[][] stations) =>
            Oracle.Best(
                line with
                {
                    Together =
                    [
                        .. line.Together,
                        .. stations.Select(tasks => Array.ConvertAll(tasks, task => task.Id)),
                    ],
                    Apart = [.. line.Apart, Array.ConvertAll(stations, tasks => tasks[0].Id)],
                }
            )
                is not null;
        return Cost(Partitions([.. line.Tasks]).Where(each => each.Length >= fewest).OrderBy(Cost).First(IsFeasible));
    }

    private static IEnumerable<WorkTask[][]> Partitions(WorkTask[] tasks)
    {
        if (tasks.Length == 0)
        {
            yield return [];
            yield break;
        }

        foreach (var rest in Partitions(tasks[1..]))
        {
            yield return [.. rest, [tasks[0]]];
            foreach (var joined in rest)
                yield return Array.ConvertAll(rest, station => station == joined ? [.. station, tasks[0]] : station);
        }
    }
}
