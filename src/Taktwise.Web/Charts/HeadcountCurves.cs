using Taktwise.Planning;

namespace Taktwise.Web.Components;

/// <summary>A measure against the number of operators, with one curve for each layout.</summary>
internal static class HeadcountCurves
{
    private const double Left = 60;
    private const double Top = 20;
    private const double Floor = 220;

    public static Figure Draw(CurvesPart part, double width = Figure.Width)
    {
        var sketch = new Sketch();
        var legend = new Legend(width);
        var right = width - 20;
        var points = part.Curves.SelectMany(curve => curve.Points).ToArray();
        var first = points.Min(point => point.Operators);
        var last = points.Max(point => point.Operators);
        var top = Math.Max(points.Max(point => point.Value), part.Takt ?? 0) is > 0 and var most ? most * 1.05 : 1;

        // Efficiencies lie close together, and would be one flat line above an axis from 0.
        var least = Math.Min(points.Min(point => point.Value), part.Takt ?? top);
        var bottom = least < top * 0.6 ? 0 : NumberFormats.Ticks(top, 20).Last(tick => tick < least * 0.99);
        double X(int operators) => Left + ((operators - first + 0.5) / (last - first + 1) * (right - Left));
        double Y(double value) => Floor - ((value - bottom) / (top - bottom) * (Floor - Top));
        foreach (var tick in NumberFormats.Ticks(top, bottom == 0 ? 6 : 20).Where(tick => tick >= bottom))
        {
            sketch.Line(Left, Y(tick), right, Y(tick), tick == bottom ? "axis" : "grid");
            sketch.Text(Left - 8, Y(tick) + 4, NumberFormats.Short(tick), "small soft end");
        }

        for (var operators = first; operators <= last; operators += 1 + ((last - first) / (int)(width / 32)))
            sketch.Text(X(operators), Floor + 16, Wording.Number(operators), "small middle");
        sketch.Text((Left + right) / 2, Floor + 34, "Operators", "small soft middle");
        foreach (var (k, (name, curve)) in part.Curves.Index())
        {
            var (stroke, dot) = k == 0 ? ("link", "ink") : ("run", "accent");
            legend.Add(name, (into, x, y) =>
            {
                into.Line(x - 9, y, x + 9, y, stroke);
                into.Dot(x, y, 3.5, dot);
            });
            foreach (var (from, to) in curve.Zip(curve.Skip(1)))
                sketch.Line(X(from.Operators), Y(from.Value), X(to.Operators), Y(to.Value), stroke);
            foreach (var (operators, value, marked) in curve)
            {
                var mark = sketch.Group(
                    $"{name}, {Wording.Count(operators, "operator")}: {NumberFormats.Short(value)}"
                );
                mark.Dot(X(operators), Y(value), 3.5, dot);
                if (marked)
                    mark.Dot(X(operators), Y(value), 8, "nut");
            }
        }

        if (part.Takt is { } takt)
        {
            sketch.Line(Left, Y(takt), right, Y(takt), "takt");
            legend.AddLine($"At the takt: {NumberFormats.Short(takt)}", "takt");
        }

        legend.Add("No less efficient than its neighbours", (into, x, y) => into.Dot(x, y, 6, "nut"));
        return new(part.Title, part.Note, [legend.ToPanel(), new(sketch, Floor + 42, width)]);
    }
}
