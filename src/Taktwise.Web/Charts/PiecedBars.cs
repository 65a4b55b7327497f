using Taktwise.Planning;

namespace Taktwise.Web.Components;

/// <summary>Bars of named pieces, one below the other, against a level.</summary>
internal static class PiecedBars
{
    private const double WidestName = 230;
    private const double Right = 60;
    private const double RowHeight = 22;
    private const int RowsInStrip = 20;
    private const int Colours = 8;

    /// <summary>A bar ends here, in levels, so that one long bar does not squeeze the rest.</summary>
    private const double Longest = 2;

    public static Figure Draw(PiecedBarsPart part)
    {
        var styles = part.Kinds.Index().ToDictionary(kind => kind.Item, kind => $"task c{kind.Index % Colours}");
        var legend = new Legend();
        foreach (var kind in part.Kinds.Count > 1 ? part.Kinds : [])
            legend.AddSwatch(kind, styles[kind]);
        legend.AddLine(part.Level.Name, "takt");
        var left = 8 + Math.Min(WidestName, part.Bars.Max(bar => Lettering.Width(bar.Name, Lettering.Normal)));
        var longest = part.Bars.Max(bar => bar.Pieces.Sum(piece => piece.Value));
        var top = Math.Clamp(longest, part.Level.Value, Longest * part.Level.Value);
        var scale = (Figure.Width - left - Right) / top;
        Panel Strip((string Name, (string Text, double Value, string Kind)[] Pieces, string End)[] bars)
        {
            var sketch = new Sketch();
            foreach (var (row, (name, pieces, end)) in bars.Index())
            {
                var (x, y) = (left, row * RowHeight);
                var shortened = Math.Min(1, top / pieces.Sum(piece => piece.Value));
                sketch.Text(left - 8, y + 15, Lettering.Fit(name, WidestName, Lettering.Normal), "end");
                foreach (var (text, value, kind) in pieces)
                {
                    var width = value * shortened * scale;
                    var mark = sketch.Group($"{name}: {text} ({kind})");
                    mark.Box(x, y + 1, width, RowHeight - 2, styles[kind]);
                    mark.Text(x + 5, y + 15, Lettering.Fit(text, width - 8), "small");
                    x += width;
                }

                sketch.Text(Figure.Width, y + 15, end, "small end");
            }

            var level = left + (part.Level.Value * scale);
            sketch.Line(level, 0, level, bars.Length * RowHeight, "takt");
            return new(sketch, bars.Length * RowHeight);
        }

        var note = longest > top * 1.001 ? $"{part.Note} The longest bars are cut short." : part.Note;
        return new(part.Title, note, [legend.ToPanel(), .. part.Bars.Chunk(RowsInStrip).Select(Strip)]);
    }
}
