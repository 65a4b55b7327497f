namespace Taktwise.Formats.Tests;

/// <summary>A folder that lasts as long as one test.</summary>
internal sealed class Folder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("taktwise-");

    public int Count => folder.GetFiles().Length;

    public string this[string name] => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
