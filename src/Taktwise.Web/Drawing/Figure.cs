namespace Taktwise.Web.Components;

/// <summary>A strip of a chart. Paper may break between strips but never within one.</summary>
/// <param name="Sketch">What is drawn.</param>
/// <param name="Height">The strip's height.</param>
/// <param name="Width">A strip wider than <see cref="Figure.Width"/> is scaled down on the page.</param>
/// <param name="Top">Where the strip starts, when it is a window on a taller drawing.</param>
/// <param name="LeadsOn">Whether it is a heading or key that must stay with the next strip.</param>
internal sealed record Panel(
    Sketch Sketch,
    double Height,
    double Width = Figure.Width,
    double Top = 0,
    bool LeadsOn = false
);

/// <summary>A chart, laid out and ready to be written as SVG.</summary>
/// <param name="Title">What the chart is called.</param>
/// <param name="Note">How to read it, and whatever it leaves out.</param>
/// <param name="Panels">Its strips, from the top.</param>
internal sealed record Figure(string Title, string Note, IReadOnlyList<Panel> Panels)
{
    /// <summary>At this width the smallest type is about 6 points on A4.</summary>
    public const double Width = 960;

    /// <summary>Splits items into as few rows as <paramref name="most"/> allows, of nearly equal length.</summary>
    public static T[][] Rows<T>(IReadOnlyList<T> items, int most)
    {
        var rows = (items.Count + most - 1) / most;
        return rows == 0 ? [] : [.. items.Chunk((items.Count + rows - 1) / rows)];
    }
}
