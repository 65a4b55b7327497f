namespace Taktwise.Planning;

/// <summary>The headcounts and layouts to sweep.</summary>
/// <param name="Fewest">The first headcount.</param>
/// <param name="Most">The last headcount.</param>
public sealed record SweepOptions(int Fewest, int Most)
{
    /// <summary>Whether to sweep the line both as a straight line and as a U.</summary>
    public bool StraightAndU { get; init; }
}
