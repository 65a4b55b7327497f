using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace Taktwise.Web.Components;

/// <summary>Lays out a precedence diagram in layers with few crossings (Sugiyama's method, by Msagl).</summary>
internal static class LayeredGraph
{
    private const int MostTasks = 320;
    private const int MostLayerCrossings = 1500;
    private const int MostArcs = 600;
    private const double LayerGap = 22;
    private const double NodeGap = 10;
    private const double Border = 6;

    /// <summary>Any wider, and the type would be too small to read once scaled to the page.</summary>
    private const double Widest = Figure.Width * 1.4;

    /// <summary>Whether the layers fit from left to right, the way that such diagrams are usually read.</summary>
    public static bool RunsAcross(TaskGraph graph, double nodeWidth) =>
        (graph.Depth.Max() + 1) * (nodeWidth + LayerGap) <= Figure.Width * 1.15 && graph.Breadth <= 24;

    /// <summary>
    /// Returns null for a graph that would take too long or come out too wide. Size decides, not a clock, so the page
    /// is repeatable.
    /// </summary>
    public static GraphLayout? Arrange(
        TaskGraph graph,
        List<(int From, int To)> arcs,
        double nodeWidth,
        double nodeHeight,
        double layerGap = LayerGap
    )
    {
        if (
            graph.Tasks.Count > MostTasks
            || arcs.Count > MostArcs
            || arcs.Sum(arc => graph.Depth[arc.To] - graph.Depth[arc.From]) > MostLayerCrossings
        )
            return null;
        var across = RunsAcross(graph, nodeWidth);
        if (!across && graph.Tasks.Count / (graph.Depth.Max() + 1) * (nodeWidth + NodeGap) > Widest)
            return null;

        var geometry = new GeometryGraph();
        var nodes = graph
            .Tasks.Select(_ => new Node(CurveFactory.CreateRectangle(nodeWidth, nodeHeight, default)))
            .ToList();
        var edges = arcs.Select(arc => new Edge(nodes[arc.From], nodes[arc.To])).ToList();
        nodes.ForEach(geometry.Nodes.Add);
        edges.ForEach(geometry.Edges.Add);
        var settings = new SugiyamaLayoutSettings
        {
            LayerSeparation = layerGap,
            NodeSeparation = NodeGap,
            MinNodeWidth = 1,
            MinNodeHeight = 1,
        };
        if (across)
        {
            // Spare width goes between the layers, where it keeps steep arcs off the tasks.
            settings.LayerSeparation = Math.Clamp(
                ((Figure.Width - (2 * Border)) / (graph.Depth.Max() + 1)) - nodeWidth,
                layerGap,
                80
            );
            settings.Transformation = PlaneTransformation.Rotation(Math.PI / 2);
        }

        try
        {
            new LayeredLayout(geometry, settings).Run();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Msagl has no exception of its own, and a plainer diagram is better than no report.
            return null;
        }

        var bounds = new Rectangle(
            nodes.Select(node => node.BoundingBox).Concat(edges.Select(edge => edge.Curve.BoundingBox))
        );
        if (bounds.Width > Widest)
            return null;
        var width = Math.Max(Figure.Width, bounds.Width + (2 * Border));
        NodePosition Place(Point point) => new(point.X - bounds.Center.X + (width / 2), bounds.Top - point.Y + Border);
        return new(
            [.. nodes.Select(node => Place(node.Center))],
            [
                .. arcs.Zip(edges, (arc, edge) =>
                    new Route(arc.From, arc.To, [Place(edge.Curve.Start), .. Cubics(edge.Curve).Select(Place)])
                ),
            ],
            width,
            bounds.Height + (2 * Border)
        );
    }

    private static IEnumerable<Point> Cubics(ICurve curve) =>
        curve switch
        {
            Curve parts => parts.Segments.SelectMany(Cubics),
            CubicBezierSegment cubic => [cubic.B(1), cubic.B(2), cubic.B(3)],
            _ => [curve.Start, curve.End, curve.End],
        };
}
