namespace Taktwise;

/// <summary>A mend for a fault that a program can offer or apply.</summary>
public sealed class Remedy
{
    internal Remedy(RemedyCode kind, string text, string[] settings, params IReadOnlyList<string> values)
    {
        Kind = kind;
        Text = text;
        Settings = settings;
        Values = values;
    }

    /// <summary>What to do, such as <c>set-cycle-time</c> or <c>pick-sheet</c>.</summary>
    public string Code => Codes.Of(Kind);

    /// <summary>
    /// The keys of the line, or the options of reading, that it would change: <c>cycleTime</c>, <c>sheet</c>.
    /// </summary>
    public IReadOnlyList<string> Settings { get; }

    /// <summary>What to set them to, where the fault suggests something.</summary>
    public IReadOnlyList<string> Values { get; }

    internal RemedyCode Kind { get; }

    /// <summary>Its part of the message, as a caller of the library reads it.</summary>
    internal string Text { get; }

    /// <summary>Its part of the fault's message.</summary>
    public override string ToString() => Text;
}
