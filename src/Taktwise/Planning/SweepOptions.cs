namespace Taktwise.Planning;

/// <summary>The headcounts and layouts to sweep.</summary>
/// <param name="Fewest">The first headcount.</param>
/// <param name="Most">The last headcount.</param>
public sealed record SweepOptions(int Fewest, int Most)
{
    internal const int MostPoints = 1000;

    /// <summary>Whether to sweep the line both as a straight line and as a U.</summary>
    public bool StraightAndU { get; init; }

    /// <summary>Three headcounts either side of what the line needs, up to the workers present.</summary>
    /// <exception cref="LineException">The line has faults.</exception>
    internal static SweepOptions Around(Line line)
    {
        if (line.Workers.Count > 0 || line.HasChangeovers)
            Today.Check(line);
        var work = line.Mix.Max(model => (double)WorkersWork.Mean(line, model)) + LikelyChangeovers(line);
        var present = line.Workers.Count > 0 ? Math.Max(1, line.Present) : (int?)null;
        var middle = (int)
            Math.Min(
                1e9,
                line.Operators
                    ?? (
                        (line.CycleLimit ?? (line.Takt * (line.Utilisation ?? 1)))?.ToDouble() is > 0 and var cycle
                            ? Math.Ceiling(work / cycle)
                            : present ?? 4
                    )
            );
        var most = Math.Min(middle + 3, present ?? int.MaxValue);
        return new(Math.Max(1, most - 6), most);
    }

    // An estimate: a balance avoids some of the changeovers that the sheet's order has, and seldom all.
    private static double LikelyChangeovers(Line line)
    {
        if (!line.HasChangeovers)
            return 0;
        var index = new LineIndex(line);
        var order = Today.InFileOrder(index);
        var all = order.Zip(order.Skip(1), (from, to) => (double)index.Changeovers!.Between(from, to, false).Total);
        return all.Sum() * 0.75 / LineIndex.Billion;
    }
}
