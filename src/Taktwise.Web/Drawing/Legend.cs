namespace Taktwise.Web.Components;

/// <summary>The key of a chart, wrapped to its width.</summary>
internal sealed class Legend(double chartWidth = Figure.Width)
{
    private const double RowHeight = 19;

    private readonly Sketch sketch = new();
    private double x;
    private double y = 10;

    /// <summary>
    /// Adds an entry. <paramref name="sample"/> draws its symbol, up to 18 wide, round the point that it is given.
    /// </summary>
    public void Add(string text, Action<Sketch, double, double> sample)
    {
        var width = 24 + Lettering.Width(text);
        if (x > 0 && x + width > chartWidth)
        {
            x = 0;
            y = y + RowHeight;
        }
        sample(sketch, x + 10, y);
        sketch.Text(x + 24, y + 4, text, "small soft");
        x += width + 12;
    }

    public void AddSwatch(string text, params string[] layers) => Add(text, (into, atX, atY) =>
        {
            foreach (var style in layers)
                into.Box(atX - 9, atY - 6, 18, 12, style);
        });

    public void AddLine(string text, string style) =>
        Add(text, (into, atX, atY) => into.Line(atX - 9, atY, atX + 9, atY, style));

    public void AddSign(string text, string sign) =>
        Add(text, (into, atX, atY) => into.Text(atX, atY + 4, sign, "small bold middle"));

    public Panel ToPanel() => new(sketch, y + 14, chartWidth, LeadsOn: true);
}
