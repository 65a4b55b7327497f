using System.CommandLine;
using Taktwise.Cli.Completion;

namespace Taktwise.Cli.Commands;

internal sealed class CompletionCommand : TaktwiseCommand
{
    private readonly Argument<string?> shell = new("SHELL")
    {
        Description = "bash, zsh, fish or powershell.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public CompletionCommand()
        : base("completion", "Print the script that lets a shell complete commands, options and their values.") =>
        Takes(shell, []);

    public override string[] Examples =>
        [
            "taktwise completion bash >> ~/.bashrc",
            "taktwise completion zsh >> ~/.zshrc",
            "taktwise completion fish > ~/.config/fish/completions/taktwise.fish",
            "taktwise completion powershell >> $PROFILE",
        ];

    public override int Run(ParseResult args, Terminal terminal)
    {
        var script = ShellScripts.For(args.GetValue(shell) ?? "")
            ?? throw new UsageException($"completion needs a shell: {Wording.List(ShellScripts.Names, "or")}.");

        // The first break ends a start-up file's last line, should it have none.
        terminal.Out.Write($"\n{script.ReplaceLineEndings("\n")}\n");
        return ExitStatus.Success;
    }
}
