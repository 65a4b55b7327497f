namespace Taktwise.Web.Components;

/// <summary>Something drawn. Its style is a list of the classes in charts.css.</summary>
internal abstract record Mark;

internal sealed record Box(double X, double Y, double Width, double Height, string Style, double Radius) : Mark;

internal sealed record Stroke(string Path, string Style) : Mark;

/// <summary>Text whose <c>Lead</c>, if it has one, comes first and in bold.</summary>
internal sealed record Label(double X, double Y, string Text, string Style, string Lead = "") : Mark;

/// <summary>
/// Marks that belong together. The task, station and worker become data attributes, by which a page finds them.
/// </summary>
internal sealed record Sketch(string? Tip = null, string? Task = null, StationView? Station = null) : Mark
{
    public List<Mark> Marks { get; } = [];

    /// <summary>The id of the worker whom the group names.</summary>
    public string? Worker { get; private init; }

    /// <summary>Classes by which a page marks the group, as selected or pinned.</summary>
    public string? Style { get; set; }

    public Sketch Group(string? tip, string? task = null, StationView? station = null, string? worker = null)
    {
        var group = new Sketch(tip, task, station) { Worker = worker };
        Marks.Add(group);
        return group;
    }

    public void Box(double x, double y, double width, double height, string style, double radius = 0) =>
        Marks.Add(new Box(x, y, Math.Max(0, width), Math.Max(0, height), style, radius));

    public void Text(double x, double y, string text, string style = "")
    {
        if (text.Length > 0)
            Marks.Add(new Label(x, y, text, style));
    }

    /// <summary>Text that may start with a task's id. The id is set in bold, lest a number be read as a time.</summary>
    public void TaskText(double x, double y, string text, string? id, string style)
    {
        if (id is not null && (text == id || text.StartsWith(id + " ", StringComparison.Ordinal)))
            Marks.Add(new Label(x, y, text[id.Length..], style, id));
        else
            Text(x, y, text, style);
    }

    /// <summary>Takes the path unformatted, so that no culture gets at its numbers.</summary>
    public void Path(FormattableString path, string style) => Marks.Add(new Stroke(NumberFormats.Path(path), style));

    public void Line(double x1, double y1, double x2, double y2, string style) => Path($"M{x1} {y1}L{x2} {y2}", style);

    public void Dot(double x, double y, double radius, string style) =>
        Box(x - radius, y - radius, 2 * radius, 2 * radius, style, radius);

    public void Diamond(double x, double y, string style) => Path($"M{x} {y - 4.5}l4.5 4.5l-4.5 4.5l-4.5 -4.5z", style);

    /// <summary>An arrowhead with its tip at (x, y), pointing along (dx, dy).</summary>
    public void Arrowhead(double x, double y, double dx, double dy, string style, double size = 6)
    {
        var (sin, cos) = Math.SinCos(Math.Atan2(dy, dx));
        var backX = x - (size * cos);
        var backY = y - (size * sin);
        var half = size * 0.45;
        Path(
            $"M{x} {y}L{backX - (half * sin)} {backY + (half * cos)}L{backX + (half * sin)} {backY - (half * cos)}z",
            style
        );
    }
}
