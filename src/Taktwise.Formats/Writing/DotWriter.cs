using System.Text;

namespace Taktwise.Formats.Writing;

/// <summary>Writes the precedence diagram for Graphviz.</summary>
internal static class DotWriter
{
    public static string Write(Line line)
    {
        var dot = new StringBuilder("digraph precedence {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n");
        if (line.Name is { } name)
            dot.Append("  label=").Append(Quote(name)).Append(";\n");

        // Nodes go by number, since Graphviz has no way to spell every id.
        var nodes = line.Tasks.Index().ToDictionary(task => task.Item.Id, task => $"t{Numbers.Text(task.Index + 1)}");
        foreach (var task in line.Tasks)
        {
            var time = task.Time.PerModel is { } times
                ? string.Join(
                    '\n',
                    times.Select(entry => $"{entry.Key}: {Wording.Time(line, task.WholeTime(entry.Key))}")
                )
                : Wording.Time(line, task.LongestTime);
            dot.Append("  ")
                .Append(nodes[task.Id])
                .Append(" [label=")
                .Append(Quote($"{task.Id}\n{(task.Name is null ? "" : task.Name + "\n")}{time}"))
                .Append("];\n");
        }

        foreach (var task in line.Tasks)
        {
            foreach (var before in task.After)
                dot.Append("  ").Append(nodes[before]).Append(" -> ").Append(nodes[task.Id]).Append(";\n");
        }

        return dot.Append("}\n").ToString();
    }

    private static string Quote(string text) =>
        $"\"{string.Concat(text.Select(letter => letter switch { '\\' => @"\\", '"' => "\\\"", '&' => "&amp;", '\n' => @"\n", < ' ' => " ", _ => letter.ToString() }))}\"";
}
