using System.Diagnostics;
using System.Globalization;

namespace Taktwise.Workbench.Tests.Hosting;

/// <summary>The real command, with a home folder of its own and no screen.</summary>
internal sealed class ServeProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> error;

    public ServeProcess(string home, params string[] args)
    {
        process = Process.Start(
            new ProcessStartInfo(
                Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                [Path.Join(AppContext.BaseDirectory, "Taktwise.Cli.dll"), .. args]
            )
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                WorkingDirectory = home,
                Environment =
                {
                    ["HOME"] = home,
                    ["XDG_DATA_HOME"] = null,
                    ["TAKTWISE_TOKEN"] = null,
                    ["DISPLAY"] = null,
                    ["WAYLAND_DISPLAY"] = null,
                },
            }
        );
        error = process.StandardError.ReadToEndAsync();
    }

    public int Id => process.Id;

    /// <summary>The next row of standard output. The first is the address.</summary>
    public async Task<string> Row() =>
        await process.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException(await error);

    /// <summary>SIGKILL: the process gets no chance to finish anything.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Terminate() =>
        Process.Start("/bin/sh", ["-c", "kill -TERM $0", Id.ToString(CultureInfo.InvariantCulture)]).Dispose();

    /// <summary>Waits for the end, and gives the rest of the output.</summary>
    public async Task<(int Status, string Out, string Error)> Outcome()
    {
        // Only so that a hang fails the test.
        var output = await process.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(2));
        await process.WaitForExitAsync();
        return (process.ExitCode, output, await error);
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
