using Taktwise.Web.Components;

namespace Taktwise.Workbench.Describe;

/// <summary>
/// A precedence diagram laid out for editing: every arc is drawn, and the tasks that have none wait in a tray below.
/// </summary>
internal sealed class Diagram
{
    public const double NodeWidth = 124;
    public const double NodeHeight = 38;
    public const int MostTasks = 1200;
    public const int MostArcs = 4000;

    // Untangling more would keep the user waiting after each arc.
    private const int MostUntangledArcs = 140;
    private const double Margin = 24;
    private const int TrayColumns = 5;

    public Diagram(Line line)
    {
        var linked = line.Tasks.SelectMany(task => task.After.Count > 0 ? task.After.Append(task.Id) : []).ToHashSet();
        var right = 0.0;
        var bottom = 0.0;
        if (linked.Count > 0)
        {
            var graph = new TaskGraph(line with { Tasks = [.. line.Tasks.Where(task => linked.Contains(task.Id))] });
            var layout = (
                graph.Arcs.Count <= MostUntangledArcs
                    ? LayeredGraph.Arrange(graph, graph.Arcs, NodeWidth, NodeHeight, layerGap: 34)
                    : null
            ) ?? RowGraph.Arrange(graph.Order, graph.Arcs, NodeWidth, NodeHeight);
            var across = layout
                .Routes.SelectMany(route => route.Points, (_, point) => point.X)
                .Concat(
                    layout.Centres.SelectMany(centre =>
                        new[] { centre.X - (NodeWidth / 2), centre.X + (NodeWidth / 2) }
                    )
                )
                .ToList();
            var left = across.Min();
            NodePosition Place(NodePosition spot) => new(spot.X - left + Margin, spot.Y + Margin);
            Nodes.AddRange(graph.Tasks.Zip(layout.Centres, (task, centre) => NodeOf(line, task, Place(centre))));
            Arcs.AddRange(
                layout.Routes.Select(route =>
                    ArcOf(graph.Tasks[route.From].Id, graph.Tasks[route.To].Id, [.. route.Points.Select(Place)])
                )
            );
            right = across.Max() - left + Margin;
            bottom = layout.Height + Margin;
        }

        foreach (var (k, task) in line.Tasks.Where(task => !linked.Contains(task.Id)).Index())
        {
            TrayTop ??= bottom + Margin;
            var centre = new NodePosition(
                Margin + (NodeWidth / 2) + (k % TrayColumns * (NodeWidth + 16)),
                TrayTop.Value + 30 + (k / TrayColumns * (NodeHeight + 16))
            );
            Nodes.Add(NodeOf(line, task, centre));
            right = Math.Max(right, centre.X + (NodeWidth / 2));
            bottom = centre.Y + (NodeHeight / 2);
        }

        Width = right + Margin;
        Height = bottom + Margin;
    }

    public List<Node> Nodes { get; } = [];

    public List<Arc> Arcs { get; } = [];

    /// <summary>Null if every task has an arc.</summary>
    public double? TrayTop { get; }

    public double Width { get; }

    public double Height { get; }

    private static Node NodeOf(Line line, WorkTask task, NodePosition centre)
    {
        var time = Lettering.Fit(Wording.Time(line, task.LongestTime), 56);
        return new(
            task,
            NumberFormats.Path($"translate({centre.X - (NodeWidth / 2)} {centre.Y - (NodeHeight / 2)})"),
            Lettering.Fit(task.Id, NodeWidth - 22 - Lettering.Width(time), Lettering.Normal),
            time,
            Lettering.Fit(task.Name ?? "", NodeWidth - 8)
        );
    }

    private static Arc ArcOf(string from, string to, List<NodePosition> points)
    {
        var texts = points.ConvertAll(point => NumberFormats.Path($"{point.X} {point.Y}"));
        var tip = points[^1];
        var last = points.LastOrDefault(point => Math.Abs(point.X - tip.X) + Math.Abs(point.Y - tip.Y) > 3, points[0]);
        var turn = double.RadiansToDegrees(Math.Atan2(tip.Y - last.Y, tip.X - last.X));
        return new(
            from,
            to,
            $"M{texts[0]}C{string.Join(' ', texts.Skip(1))}",
            NumberFormats.Path($"translate({tip.X} {tip.Y}) rotate({turn})")
        );
    }

    /// <summary>A task with its SVG transform, and its texts cut to fit.</summary>
    internal sealed record Node(WorkTask Task, string Place, string Id, string Time, string Name);

    /// <summary>An arc with its SVG path, and the transform of its arrowhead.</summary>
    internal sealed record Arc(string From, string To, string Course, string Head);
}
