using Taktwise.Planning;

namespace Taktwise.Web.Components;

/// <summary>One bar for each station, divided into the shares of its time.</summary>
internal static class ShareBars
{
    private const double LeastLeft = 170;
    private const double MostLeft = 300;
    private const double RowHeight = 26;

    public static Figure Draw(SharesPart part)
    {
        var legend = new Legend();
        foreach (var kind in part.Kinds)
            legend.AddSwatch(kind.Title(), Style(kind));
        var widest = part.Bars.Select(bar => Lettering.Width(bar.Name, Lettering.Normal)).DefaultIfEmpty().Max();
        var left = Math.Clamp(widest + 10, LeastLeft, MostLeft);
        return new(
            part.Title,
            part.Note,
            [legend.ToPanel(), .. part.Bars.Chunk(20).Select(bars => Strip(bars, part.Kinds, left))]
        );
    }

    private static string Style(TimeUse use) =>
        use switch
        {
            TimeUse.Busy => "work",
            TimeUse.Setup => "setup",
            TimeUse.Walking => "walking",
            TimeUse.Machine => "machine",
            TimeUse.Down => "waste",
            TimeUse.Blocked => "needed",
            _ => "band",
        };

    private static Panel Strip((string Name, double[] Shares)[] bars, TimeUse[] kinds, double left)
    {
        var sketch = new Sketch();
        foreach (var (row, (name, shares)) in bars.Index())
        {
            var x = left;
            var y = row * RowHeight;
            sketch.Text(left - 8, y + 16, Lettering.Fit(name, left - 10, Lettering.Normal), "end");
            foreach (var (k, share) in shares.Index())
            {
                var width = share * (Figure.Width - left);
                var mark = sketch.Group($"{name}: {kinds[k].Title()} {NumberFormats.Percent(share)}");
                mark.Box(x, y + 1, width, RowHeight - 4, $"task {Style(kinds[k])}");
                mark.Text(x + (width / 2), y + 16, width > 40 ? NumberFormats.Percent(share) : "", "small middle");
                x += width;
            }
        }

        return new(sketch, bars.Length * RowHeight);
    }
}
