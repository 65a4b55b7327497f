namespace Taktwise.Planning;

/// <summary>The headcounts and layouts to sweep.</summary>
/// <param name="Fewest">The first headcount.</param>
/// <param name="Most">The last headcount.</param>
public sealed record SweepOptions(int Fewest, int Most)
{
    internal const int MostPoints = 1000;

    /// <summary>Whether to sweep the line both as a straight line and as a U.</summary>
    public bool StraightAndU { get; init; }

    /// <summary>Three headcounts either side of what the line needs.</summary>
    internal static SweepOptions Around(Line line)
    {
        var work = line.Mix.Max(model => line.Tasks.Sum(task => (double)task.BusyTime(model.Id)));
        var middle = (int)
            Math.Min(
                1e9,
                line.Operators
                    ?? (
                        (line.CycleLimit ?? (line.Takt * (line.Utilisation ?? 1)))?.ToDouble() is > 0 and var cycle
                            ? Math.Ceiling(work / cycle)
                            : 4
                    )
            );
        return new(Math.Max(1, middle - 3), middle + 3);
    }
}
