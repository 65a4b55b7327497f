using System.Text;
using Taktwise.Formats.Json;
using Taktwise.Formats.Writing;

namespace Taktwise.Formats.Instances;

/// <summary>Writes the .alb format. Its tasks go by number, so ids, names and other labels follow the end mark as a comment.</summary>
internal static class AlbWriter
{
    public static string Write(Line line, string path)
    {
        RefuseWhatItCannotHold(line, path);
        var numbers = line.Tasks.Index().ToDictionary(task => task.Item.Id, task => Numbers.Text(task.Index + 1));
        var text = new StringBuilder();
        void Section(string tag, IEnumerable<string> rows, bool evenIfEmpty = false)
        {
            var body = string.Concat(rows.Select(row => row + "\n"));
            if (body.Length > 0 || evenIfEmpty)
                text.Append('<').Append(tag).Append(">\n").Append(body).Append('\n');
        }

        Section("number of tasks", [Numbers.Text(line.Tasks.Count)]);
        Section("cycle time", line.CycleLimit is { } cycle ? [Numbers.Text(cycle.ToDecimal())] : []);
        Section("number of stations", line.Operators is { } operators ? [Numbers.Text(operators)] : []);
        Section("task times", line.Tasks.Select(task => $"{numbers[task.Id]} {Numbers.Text(task.Time.Longest)}"));
        Section("task directions", line.IsSided ? line.Tasks.Select(task => $"{numbers[task.Id]} {task.Side switch { "left" => 'L', "right" => 'R', _ => 'E' }}") : []);
        Section("precedence relations", line.Tasks.SelectMany(task => task.After.Select(before => $"{numbers[before]},{numbers[task.Id]}")), evenIfEmpty: true);
        Section("linked tasks", line.Together.SelectMany(group => group.Zip(group.Skip(1), (a, b) => $"{numbers[a]},{numbers[b]}")));
        Section("incompatible tasks", line.Apart.SelectMany(group => group.SelectMany((a, index) => group.Skip(index + 1).Select(b => $"{numbers[a]},{numbers[b]}"))));
        Section("end", [], evenIfEmpty: true);
        var labels = line.Tasks.Select(task => $"task {numbers[task.Id]} {Labels(task, numbers[task.Id])}")
            .Prepend($"line {new JsonText().Add("name", line.Name).Add("timeUnit", line.TimeUnit).OnOneRow()}");
        Section("comment", labels.Where(row => !row.EndsWith(" {}", StringComparison.Ordinal)));
        return text.ToString(0, text.Length - 1);
    }

    private static string Labels(WorkTask task, string number) =>
        new JsonText().Add("id", task.Id == number ? null : task.Id).Add("name", task.Name).Add("needs", task.Needs).AddStudyOf(task).OnOneRow();

    private static void RefuseWhatItCannotHold(Line line, string path) => Unheld.Refuse(path, ".alb", [
        ("layout", line.Layout is Layout.U or Layout.MultiSided),
        ("sides", line.Sides is not ([] or ["left", "right"])),
        ("horizon", line.CycleLimit is { } cycle && cycle != cycle.ToDecimal()),
        ("objective", line.Goal != (line with { Objective = null }).Goal),
        ("replicateAbove", line.ReplicateAbove is not null),
        ("confidence", line.Confidence is not null),
        ("maxEquipmentKinds", line.MaxEquipmentKinds is not null),
        ("limits", line.Limits.Count > 0),
        ("models", line.Models.Count > 0),
        ("stations", line.Stations.Count > 0 || line.Tasks.Any(task => task.Stations.Count > 0)),
        ("apart", line.Apart.Sum(group => group.Count * (group.Count - 1L)) > Limits.RuleEntries),
        ("synchronous", line.Synchronous.Count > 0),
        ("preferTogether", line.PreferTogether.Count > 0),
        ("side", !line.IsSided && line.Tasks.Any(task => task.Side is not null)),
        ("attendedTime", line.Tasks.Any(task => task.AttendedTime is not null))]);
}
