namespace Taktwise;

/// <summary>
/// Who reads a message. The command line, the workbench and the HTTP API each word a remedy by what their own user
/// can do: give a flag, use a control, send a key.
/// </summary>
internal class Audience
{
    /// <summary>A program that calls the libraries.</summary>
    public static Audience Library { get; } = new();

    public virtual string Word(Remedy remedy) => remedy.Text;

    public virtual string Word(Term term) => term.Text;
}
