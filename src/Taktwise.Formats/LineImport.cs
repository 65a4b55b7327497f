namespace Taktwise.Formats;

/// <summary>A line, and an account of how its file was read.</summary>
public sealed class LineImport
{
    internal LineImport(Line line, IReadOnlyList<string> notes, IReadOnlyList<string> warnings) =>
        (Line, Notes, Warnings) = (line, notes, warnings);

    /// <summary>The line, checked for faults.</summary>
    public Line Line { get; }

    /// <summary>How the file was read: the sheet, the columns used and ignored, the tasks, arcs and total time.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Readings that the user should check.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
