using Taktwise.Planning;

namespace Taktwise.Web.Components;

/// <summary>One bar for each station, divided into up to four shares of its time.</summary>
internal static class ShareBars
{
    private const double Left = 170;
    private const double RowHeight = 26;
    private const int LongestName = 24;

    private static readonly string[] Styles = ["work", "waste", "needed", "band"];

    public static Figure Draw(SharesPart part)
    {
        var legend = new Legend();
        foreach (var (k, kind) in part.Kinds.Index())
            legend.AddSwatch(kind, Styles[k]);
        return new(
            part.Title,
            part.Note,
            [legend.ToPanel(), .. part.Bars.Chunk(20).Select(bars => Strip(bars, part.Kinds))]
        );
    }

    private static Panel Strip((string Name, double[] Shares)[] bars, string[] kinds)
    {
        var sketch = new Sketch();
        foreach (var (row, (name, shares)) in bars.Index())
        {
            var x = Left;
            var y = row * RowHeight;
            sketch.Text(
                Left - 8,
                y + 16,
                name.Length > LongestName ? string.Concat(name.EnumerateRunes().Take(LongestName - 1)) + "…" : name,
                "end"
            );
            foreach (var (k, share) in shares.Index())
            {
                var width = share * (Figure.Width - Left);
                var mark = sketch.Group($"{name}: {kinds[k]} {NumberFormats.Percent(share)}");
                mark.Box(x, y + 1, width, RowHeight - 4, $"task {Styles[k]}");
                mark.Text(x + (width / 2), y + 16, width > 40 ? NumberFormats.Percent(share) : "", "small middle");
                x += width;
            }
        }

        return new(sketch, bars.Length * RowHeight);
    }
}
