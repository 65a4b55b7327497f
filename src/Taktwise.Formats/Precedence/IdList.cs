namespace Taktwise.Formats.Precedence;

/// <summary>The tasks that one cell names, by index.</summary>
internal sealed class IdList
{
    public List<int> Tasks { get; } = [];

    /// <summary>Why the cell cannot be read, and the mend.</summary>
    public LineError? Fault { get; set; }

    /// <summary>A reading that the user should check.</summary>
    public Sentence? Warning { get; set; }
}
