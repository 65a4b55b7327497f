using System.Diagnostics;

namespace Taktwise.Cli.Tests;

/// <summary>What only a real process shows.</summary>
public class ProcessTests : CommandTest
{
    [Fact]
    public async Task A_closed_pipe_is_quiet()
    {
        using var process = Start("generate", "--tasks", "5000");
        process.StandardOutput.Close();
        var error = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(0, process.ExitCode);
        Assert.StartsWith("Generated", Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Fact]
    public async Task Piped_output_is_plain()
    {
        using var process = Start("solve", SaveLine());
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(0, process.ExitCode);
        Assert.Contains("####################", output);
        Assert.DoesNotContain('\e', output + await process.StandardError.ReadToEndAsync());
    }

    private static Process Start(params string[] args) =>
        Process.Start(
            new ProcessStartInfo(
                Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                [typeof(App).Assembly.Location, .. args]
            )
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
}
