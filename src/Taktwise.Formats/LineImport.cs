using Taktwise.Formats.Reading;

namespace Taktwise.Formats;

/// <summary>A line, and an account of how its file was read.</summary>
public sealed class LineImport
{
    internal LineImport(Line line, IReadOnlyList<Remark> notes, IReadOnlyList<Remark> warnings)
    {
        Line = line;
        NoteRemarks = notes;
        WarningRemarks = warnings;
        Notes = [.. notes.Select(note => note.ToString())];
        Warnings = [.. warnings.Select(warning => warning.ToString())];
    }

    /// <summary>The line, checked for faults.</summary>
    public Line Line { get; }

    /// <summary>
    /// How the file was read: the sheet, the columns used and ignored, the tasks, arcs and total time.
    /// </summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Readings that the user should check.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReadOnlyList<Remark> NoteRemarks { get; }

    internal IReadOnlyList<Remark> WarningRemarks { get; }
}
