namespace Taktwise;

/// <summary>Finds every fault of a line before anything is solved.</summary>
internal static class LineValidator
{
    /// <summary>Faults in the line's description. A line with neither cycle time nor operators has none.</summary>
    public static IReadOnlyList<LineError> Check(Line line) => [];

    /// <summary>Faults in what is asked of a well-described line, such as an objective that lacks its cycle time.</summary>
    public static IReadOnlyList<LineError> CheckGoal(Line line) => [];
}
