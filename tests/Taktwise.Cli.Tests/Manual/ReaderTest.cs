namespace Taktwise.Cli.Tests.Manual;

/// <summary>
/// Works in a scratch folder as the manual's reader would. The current folder and the console are the process's, so
/// these tests run alone.
/// </summary>
[Collection(nameof(ReaderTest))]
public abstract class ReaderTest : CommandTest
{
    protected void InScratchFolder(Action work)
    {
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Folder;
        try
        {
            ReadersFiles.Write();
            work();
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [CollectionDefinition(nameof(ReaderTest), DisableParallelization = true)]
    public sealed class Alone;
}
