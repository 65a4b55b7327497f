namespace Taktwise.Web.Components;

/// <summary>
/// Stands in for a precedence diagram that nobody could read: counts the arcs between stretches of the line.
/// </summary>
internal static class ArcMatrix
{
    private const int MostStretches = 20;
    private const double Left = 90;
    private const double Top = 34;
    private const double RowHeight = 24;

    public static Panel Draw(TaskGraph graph, BalanceView view)
    {
        var manned = view.Stations.Select(station => station.Position).Distinct().ToList();
        var stretches = Figure.Rows(manned, Math.Max(1, (manned.Count + MostStretches - 1) / MostStretches));
        var stretchOf = stretches
            .SelectMany((positions, stretch) => positions.Select(position => (position, stretch)))
            .ToDictionary();
        int Stretch(int task) => view.StationOf(graph.Tasks[task].Id) is { } station ? stretchOf[station.Position] : -1;
        var counts = graph.Arcs.CountBy(arc => (From: Stretch(arc.From), To: Stretch(arc.To))).ToDictionary();

        var sketch = new Sketch();
        var pitch = Math.Min(90, (Figure.Width - Left) / Math.Max(1, stretches.Length));
        sketch.Text(Left - 8, Top - 8, "From \\ to", "small soft end");
        foreach (var (row, positions) in stretches.Index())
        {
            var first = $"{positions[0]}";
            var last = positions.Length > 1 ? $"–{positions[^1]}" : "";
            var y = Top + (row * RowHeight);
            sketch.Text(Left - 8, y + 16, first + last, "small bold end");
            sketch.Text(Left + ((row + 0.5) * pitch), Top - (last.Length > 0 ? 20 : 8), first, "small bold middle");
            sketch.Text(Left + ((row + 0.5) * pitch), Top - 8, last, "small bold middle");
            for (var column = 0; column < stretches.Length; column++)
            {
                var count = counts.GetValueOrDefault((row, column));
                sketch.Box(Left + (column * pitch), y, pitch - 1, RowHeight - 1, count > 0 ? "work" : "band");
                sketch.Text(Left + ((column + 0.5) * pitch), y + 16, count > 0 ? $"{count}" : "", "small middle");
            }
        }

        return new(sketch, Top + (stretches.Length * RowHeight) + 4);
    }
}
