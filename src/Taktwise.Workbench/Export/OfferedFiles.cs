using System.Collections.Concurrent;

namespace Taktwise.Workbench.Export;

/// <summary>
/// The files that one screen offers, for as long as it is open. They are made from what it shows and not from the
/// store, where a change may be unsaved, or another tab may have saved something else.
/// </summary>
internal sealed class OfferedFiles : IDisposable
{
    private static readonly ConcurrentDictionary<Guid, OfferedFiles> Open = [];

    private readonly Guid key = Guid.NewGuid();

    public OfferedFiles() => Open[key] = this;

    /// <summary>What the files' names start with.</summary>
    public string Subject { get; set; } = "";

    public IReadOnlyList<ExportFile> Files { get; set; } = [];

    public static OfferedFiles? Find(Guid key) => Open.GetValueOrDefault(key);

    public string Link(ExportFile file) => $"/files/shown/{key}/{file.Name}";

    public void Dispose() => Open.TryRemove(key, out _);
}
