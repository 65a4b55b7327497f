using Taktwise.Planning;

namespace Taktwise.Web.Components;

/// <summary>One bar for each station, divided into the shares of its time.</summary>
internal static class ShareBars
{
    private const double Left = 170;
    private const double RowHeight = 26;
    private const int LongestName = 24;

    public static Figure Draw(SharesPart part)
    {
        var legend = new Legend();
        foreach (var kind in part.Kinds)
            legend.AddSwatch(kind.ToString(), Style(kind));
        return new(
            part.Title,
            part.Note,
            [legend.ToPanel(), .. part.Bars.Chunk(20).Select(bars => Strip(bars, part.Kinds))]
        );
    }

    private static string Style(TimeUse use) =>
        use switch
        {
            TimeUse.Busy => "work",
            TimeUse.Machine => "machine",
            TimeUse.Down => "waste",
            TimeUse.Blocked => "needed",
            _ => "band",
        };

    private static Panel Strip((string Name, double[] Shares)[] bars, TimeUse[] kinds)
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
                mark.Box(x, y + 1, width, RowHeight - 4, $"task {Style(kinds[k])}");
                mark.Text(x + (width / 2), y + 16, width > 40 ? NumberFormats.Percent(share) : "", "small middle");
                x += width;
            }
        }

        return new(sketch, bars.Length * RowHeight);
    }
}
