namespace Taktwise.Web.Components;

internal readonly record struct NodePosition(double X, double Y);

/// <summary>An arc's course: its start, and then three points for each cubic curve.</summary>
internal sealed record Route(int From, int To, IReadOnlyList<NodePosition> Points);

/// <summary>Where the tasks and arcs of a precedence diagram go.</summary>
/// <param name="Centres">By task index.</param>
/// <param name="Routes">The arcs.</param>
/// <param name="Width">The whole width.</param>
/// <param name="Height">The whole height.</param>
internal sealed record GraphLayout(
    IReadOnlyList<NodePosition> Centres,
    IReadOnlyList<Route> Routes,
    double Width,
    double Height
);
