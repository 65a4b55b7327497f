using Taktwise.Formats;

namespace Taktwise.Workbench.Export;

/// <summary>
/// A file on offer. <c>Prepare</c> refuses what the format cannot hold, and leaves the slow writing to the action that
/// it returns.
/// </summary>
internal sealed record ExportFile(string Name, string Title, string Purpose, Func<Action<Stream>> Prepare)
{
    public string Extension => Path.GetExtension(Name);

    /// <summary>A format that holds anything, so that nothing is made until it is fetched.</summary>
    public static ExportFile Deferred(string name, string title, string purpose, Func<Action<Stream>> content) =>
        new(name, title, purpose, () => stream => content()(stream));

    public static ExportFile Text(string name, string title, string purpose, Func<string> text) =>
        Deferred(name, title, purpose, () => AtomicFile.Text(text().TrimEnd() + "\n"));

    /// <summary>Why there is no such file, or null if there is.</summary>
    public string? Refusal()
    {
        try
        {
            Prepare();
            return null;
        }
        catch (LineException refusal)
        {
            return refusal.Errors[0].Message;
        }
    }
}
