namespace Taktwise.Planning;

/// <summary>What differs between the descriptions of several assembly lines.</summary>
internal static class InputDifferences
{
    private const string None = "none";

    /// <summary>A row for each input that is not the same in all the lines, and a column for each line.</summary>
    public static TablePart Of(IReadOnlyList<(string Name, Line Line)> lines)
    {
        var rows = Differing(lines.Select(each => Settings(each.Line))).ToList();
        rows.AddRange(SetupDifferences.Rows([.. lines.Select(each => each.Line)]));
        rows.AddRange(WorkerRows([.. lines.Select(each => each.Line)]));
        var tasks = lines
            .Select(each => each.Line.Tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id))
            .ToList();
        foreach (var first in lines.SelectMany(each => each.Line.Tasks).DistinctBy(task => task.Id))
        {
            var name = $"Task {Briefing.Label(first)}";
            var copies = tasks.ConvertAll(byId => byId.GetValueOrDefault(first.Id));
            if (copies.Contains(null))
                rows.Add([name, .. copies.Select(copy => copy is null ? "absent" : "present")]);
            foreach (var row in Differing(copies.Select(copy => Details(copy ?? first))))
                rows.Add([$"{name}: {row[0]}", .. copies.Select((copy, k) => copy is null ? "-" : row[k + 1])]);
        }

        return new("What differs in the inputs", ["Input", .. lines.Select(each => each.Name)], rows, lines.Count + 1);
    }

    private static IEnumerable<string[]> WorkerRows(List<Line> lines)
    {
        foreach (var first in lines.SelectMany(line => line.Workers).DistinctBy(worker => worker.Id))
        {
            var name = $"Worker {first.Label}";
            var copies = lines.ConvertAll(line => line.Workers.FirstOrDefault(worker => worker.Id == first.Id));
            if (copies.Contains(null))
                yield return [name, .. copies.Select(copy => copy is null ? "not listed" : "listed")];
            foreach (var row in Differing(copies.Select(copy => Details(copy ?? first))))
                yield return [$"{name}: {row[0]}", .. copies.Select((copy, k) => copy is null ? "-" : row[k + 1])];
        }
    }

    private static IEnumerable<string[]> Differing(IEnumerable<IEnumerable<(string Name, string? Value)>> columns)
    {
        var all = columns.Select(column => column.ToList()).ToList();
        var values = all.ConvertAll(column =>
            column.Where(entry => !string.IsNullOrEmpty(entry.Value)).DistinctBy(entry => entry.Name).ToDictionary()
        );
        return all.SelectMany(column => column.Select(entry => entry.Name))
            .Distinct()
            .Select(name => (string[])[name, .. values.Select(column => column.GetValueOrDefault(name) ?? None)])
            .Where(row => row.Skip(2).Any(cell => cell != row[1]));
    }

    private static IEnumerable<(string, string?)> Settings(Line line) =>
        Line.Rules.Where(rule => rule is not (WorkersRule or SetupsRule)).SelectMany(rule => rule.Inputs(line));

    private static IEnumerable<(string, string?)> Details(WorkTask task) =>
        WorkTask.Rules.SelectMany(rule => rule.Inputs(task));

    // A worker may have hundreds of times, so each gets a row, and only those that differ are shown.
    private static IEnumerable<(string, string?)> Details(Worker worker) =>
        Worker.Rules.SelectMany(rule =>
            rule switch
            {
                OwnTimesRule => worker.Times.Select(own => ($"time for task {own.Key}", Show(own.Value))),
                AbsentRule => [("attendance", worker.Absent ? "absent" : "present")],
                PaceRule => [("pace", Wording.Exact(worker.Pace))],
                _ => [(rule.Title.ToLowerInvariant(), rule.Show(worker))],
            }
        );

    private static string? Show(TaskTime time) =>
        time.PerModel is { } each ? Shown.Amounts(each) : Shown.Number(time.Longest);
}
