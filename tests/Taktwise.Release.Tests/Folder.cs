namespace Taktwise.Release.Tests;

/// <summary>An empty folder for one test.</summary>
internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("taktwise-").FullName;

    public string At(string name) => Path.Join(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
