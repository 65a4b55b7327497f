using System.Text;
using Taktwise.Cli;

namespace Taktwise.Release.Tests.Recorded;

internal static class Command
{
    /// <summary>Runs the command in process, and returns its standard output.</summary>
    public static string Run(string[] args, string input = "")
    {
        using StringWriter output = new(),
            error = new();
        var status = App.Run(args, new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(input))));
        Assert.True(status is 0 or 1, $"taktwise {string.Join(' ', args)}: {error}");
        return output.ToString();
    }
}
