namespace Taktwise.Release.Tests;

/// <summary>Finds the repository's files.</summary>
internal static class Checkout
{
    private static readonly string Root = RootAbove(AppContext.BaseDirectory);

    public static string At(string path) => Path.Join(Root, path);

    public static string Here(string path) => At($"tests/Taktwise.Release.Tests/{path}");

    /// <summary>A file that the first release wrote or read.</summary>
    public static string Fixture(string name) => Here($"Fixtures/0.1.0/{name}");

    private static string RootAbove(string folder) =>
        File.Exists(Path.Join(folder, "Taktwise.slnx")) ? folder : RootAbove(Directory.GetParent(folder).FullName);
}
