using Taktwise.Formats;
using Taktwise.Workbench.Tests.Storage;

namespace Taktwise.Workbench.Tests.Hosting;

public class ServeCommandTests : StoreTest
{
    [Theory]
    [InlineData("--host 0.0.0.0", "needs a token")]
    [InlineData("--host 8080", "--host takes an IP address")]
    [InlineData("--sheet Tasks", "Give the file too")]
    [InlineData("missing.csv", "missing.csv")]
    [InlineData("--data taken/lines", "Nothing can be saved in")]
    public async Task A_bad_start_gets_one_plain_row_and_leaves_nothing(string args, string message)
    {
        File.WriteAllText(Path.Join(Folder, "taken"), "");
        using var serve = new ServeProcess(Folder, ["serve", "--port", "0", .. args.Split(' ')]);

        var (status, output, error) = await serve.Outcome();

        Assert.Equal((2, ""), (status, output));
        Assert.Contains(message, Assert.Single(error.TrimEnd().Split('\n')));
        Assert.Single(Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public async Task A_solve_loads_nothing_of_the_workbench()
    {
        if (!OperatingSystem.IsLinux())
            return;

        // The result overfills the pipe, which holds the process still at the end of its work.
        LineFile.Write(
            new()
            {
                CycleTime = 1,
                Tasks = [.. Enumerable.Range(1, 300).Select(k => new WorkTask($"{k}".PadLeft(900, 'x'), 1))],
            },
            Path.Join(Folder, "line.json")
        );
        using var solve = new ServeProcess(Folder, "solve", "line.json", "--format", "json");
        await solve.Row();

        var loaded = File.ReadLines($"/proc/{solve.Id}/maps").Select(Path.GetFileName).ToList();

        Assert.Contains("Taktwise.Formats.dll", loaded);
        Assert.DoesNotContain(loaded, name =>
            name.Contains("AspNetCore")
            || name.Contains("Taktwise.Workbench")
            || name.Contains("Sqlite")
            || name.StartsWith("System.Net", StringComparison.Ordinal)
        );
    }
}
