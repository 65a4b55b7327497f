using Taktwise.Planning;

namespace Taktwise.CpSat.Tests.Staffing;

/// <summary>
/// The most pieces an hour of a small line in minutes. It tries every set of operations for every person, and finds the
/// shares with a simplex method of its own.
/// </summary>
internal sealed class SharingOracle(Line line, StaffOptions options)
{
    private readonly List<WorkTask> flow = Flow(line);

    /// <summary>0 if so many people cannot take all the operations.</summary>
    public double MostOutput(int people)
    {
        var team =
            line.Workers.Count == 0
                ? Enumerable.Repeat(new Worker("anyone"), people).ToArray()
                : [.. line.Workers.Where(worker => !worker.Absent)];
        var work = flow.FindAll(task =>
            Minutes(new("anyone"), task) > 0 || team.Any(each => Can(each, task) && Minutes(each, task) > 0)
        );
        IEnumerable<(Worker Worker, WorkTask[] Tasks)[]> plans =
        [
            [],
        ];
        foreach (var worker in team)
        {
            var sets = Subsets(work).Where(set => Allows(worker, set)).ToList();
            var full = sets.FindAll(set =>
                set.Length > 0 && !sets.Exists(more => more.Length > set.Length && set.All(more.Contains))
            );
            plans = plans.SelectMany(plan =>
                full.Where(_ => plan.Length < people).Select(set => plan.Append((worker, set)).ToArray()).Append(plan)
            );
        }

        return plans
            .Where(plan => work.TrueForAll(task => plan.Any(each => each.Tasks.Contains(task))))
            .Select(plan => Output(plan, work))
            .DefaultIfEmpty()
            .Max();
    }

    private static List<WorkTask> Flow(Line line)
    {
        List<WorkTask> flow = [];
        while (flow.Count < line.Tasks.Count)
            flow.Add(line.Tasks.Except(flow).First(task => task.After.All(id => flow.Exists(done => done.Id == id))));
        return flow;
    }

    private static IEnumerable<WorkTask[]> Subsets(List<WorkTask> tasks) =>
        Enumerable.Range(0, 1 << tasks.Count).Select(bits => tasks.Where((_, k) => ((bits >> k) & 1) == 1).ToArray());

    private bool Can(Worker worker, WorkTask task) =>
        line.Workers.Count == 0
        || (!worker.Cannot.Contains(task.Id) && (task.Skill is null || worker.Skills.Contains(task.Skill)));

    private bool Allows(Worker worker, WorkTask[] set) =>
        set.Length <= options.MaxOperations
        && set.All(task => Can(worker, task) && flow.IndexOf(task) - flow.IndexOf(set[0]) <= options.Span)
        && set.SelectMany(task => task.Needs).Distinct().Count() <= options.MaxMachineTypes
        && line.Apart.All(group => set.Count(task => group.Contains(task.Id)) < 2)
        && line.Limits.All(limit => set.Sum(task => task.Quantities.GetValueOrDefault(limit.Key)) <= limit.Value);

    private double Minutes(Worker worker, WorkTask task)
    {
        var isOwn = worker.Times.TryGetValue(task.Id, out var own);
        decimal Once(Model model) => Math.Min((isOwn ? own : task.Time).For(model.Id), task.AttendedTime ?? 1e9m);
        var mean = line.Mix.Sum(model => model.Demand * Once(model)) / line.Mix.Sum(model => model.Demand);
        return (double)(mean * (task.Frequency ?? 1) / (isOwn ? 1 : worker.Pace));
    }

    // Column 0 is the output, and each other is one person's pieces of one operation. The last row is the objective.
    private double Output((Worker Worker, WorkTask[] Tasks)[] plan, List<WorkTask> work)
    {
        var links = plan.Index()
            .SelectMany(each => each.Item.Tasks, (each, task) => (Person: each.Index, Task: task))
            .ToList();
        var rows = work.Count + plan.Length;
        var last = links.Count + rows + 1;
        double[][] table = [.. Enumerable.Range(0, rows + 1).Select(_ => new double[last + 1])];
        for (var row = 0; row < rows; row++)
            (table[row][row < work.Count ? 0 : last], table[row][links.Count + 1 + row]) = (
                row < work.Count ? 1 : 60,
                1
            );
        foreach (var (k, (person, task)) in links.Index())
            (table[work.IndexOf(task)][k + 1], table[work.Count + person][k + 1]) = (
                -1,
                Minutes(plan[person].Worker, task)
            );
        table[rows][0] = -1;
        while (Array.FindIndex(table[rows], cost => cost < -1e-9) is >= 0 and var column)
        {
            var pivot = table[..rows].Where(row => row[column] > 1e-9).MinBy(row => row[last] / row[column]);
            if (pivot is null)
                return double.PositiveInfinity;
            var scaled = Array.ConvertAll(pivot, value => value / pivot[column]);
            table = Array.ConvertAll(table, row =>
                row == pivot ? scaled : [.. row.Zip(scaled, (own, by) => own - (row[column] * by))]
            );
        }

        return table[rows][last];
    }
}
