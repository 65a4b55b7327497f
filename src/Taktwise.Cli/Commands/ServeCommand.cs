using System.CommandLine;
using Taktwise.Cli.Options;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Cli.Commands;

internal sealed class ServeCommand : TaktwiseCommand
{
    private readonly Flag port = new("--port", "N", "The port to listen on; 0 for any free one. Default: 8258.");
    private readonly Flag data = new("--data", "FOLDER", "Where lines are saved. Default: your data folder.");

    public ServeCommand()
        : base("serve", "Open the workbench in the browser.") => Takes(null, [port, data]);

    public override string[] Examples => ["taktwise serve"];

    public override int Run(ParseResult args, Terminal terminal)
    {
        using var interruption = new Interruption(terminal);
        var folder = data.Text(args) ?? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "taktwise");
        var server = Server.StartAsync(new(folder) { Port = port.Whole(args, 0, 65535) ?? 8258 }).GetAwaiter().GetResult();
        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        interruption.Token.WaitHandle.WaitOne();
        server.DisposeAsync().AsTask().GetAwaiter().GetResult();
        return ExitStatus.Success;
    }
}
