using System.CommandLine;
using System.CommandLine.Help;
using Taktwise.Cli.Commands;

namespace Taktwise.Cli.Tests.Manual;

public class CommandSampleTests : ReaderTest
{
    /// <summary>Their commands need data sets or minutes.</summary>
    private static readonly string[] Measurements = ["docs/performance.md", "docs/limits.md"];

    public static TheoryData<string> Pages => [.. ManualPage.Names.Where(name => new ManualPage(name).Commands.Any())];

    public static TheoryData<string> Commands => [.. App.Root().Subcommands.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_work_and_print_what_it_shows(string name) =>
        InScratchFolder(() =>
        {
            var page = new ManualPage(name);
            foreach (var (file, text) in page.FilesToSave)
                Save(file, text);
            foreach (var (line, shown) in page.Commands)
                Try(line, shown, onlyParse: Measurements.Contains(name));
        });

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_help_has_examples_that_work(string name) =>
        InScratchFolder(() =>
        {
            var examples = Run(name, "--help")
                .Succeeds()
                .Out.Split("Examples:")[1]
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

            Assert.Contains($"taktwise {name}", examples[0]);
            Assert.Contains(examples[0], Run("--help").Out);
            foreach (var example in examples)
                Try(new(example), "", onlyParse: false);
        });

    private void Try(ShellLine line, string shown, bool onlyParse)
    {
        Input = "";
        foreach (var call in line.Calls)
        {
            string[] args = [.. call.SelectMany(ShellLine.Expand)];
            var parsed = App.Root().Parse(args);
            var command = parsed.CommandResult.Command;

            // A sentence may name a command without its file, and a placeholder may stand for many words.
            var isMention =
                line.HasPlaceholder
                || (args.Length == 1 && command.Arguments.Any(argument => argument.Name is "FILE" or "PATH"));
            var unknown = args.Where(word =>
                word.StartsWith("--", StringComparison.Ordinal)
                && word != "--help"
                && !command.Options.Any(option => option.Name == word || option.Aliases.Contains(word))
            );
            Assert.True(
                !unknown.Any() && (command is TaktwiseCommand || parsed.Errors.Count == 0 || args[0] == "COMMAND"),
                $"Unknown command or option in: {line.Text}"
            );
            if (isMention || parsed.Action is HelpAction)
                return;
            Assert.True(parsed.Errors.Count == 0, $"Bad usage in: {line.Text}");
            if (onlyParse || command is ServeCommand)
                return;
            foreach (var word in args.Where((_, k) => k > 0 && args[k - 1] is not ("--output" or "-o")))
                ReadersFiles.Provide(word);
            var outcome = Run(
                command.Options.Any(option => option.Name == "--time-limit")
                    ? [.. WithLimit(args, shown), .. OneThread(command, args)]
                    : args
            );

            // A busy machine may find nothing in so short a time.
            var printed = outcome.Error + outcome.Out;
            Assert.True(
                outcome.Status == 0
                    || (
                        outcome.Status == 1
                        && shown.Length == 0
                        && printed.Contains("search stopped", StringComparison.Ordinal)
                    ),
                $"{line.Text}\n{printed}"
            );
            foreach (var row in shown.Split('\n').Where(row => row != "..."))
                Assert.True(
                    printed.Contains(row, StringComparison.Ordinal),
                    $"{line.Text}\ndoes not print: {row}\n{printed}"
                );
            Input = outcome.Out;
        }
    }

    /// <summary>With one thread, the same one of several equally good answers comes back each time.</summary>
    private static string[] OneThread(Command command, string[] args) =>
        command.Options.Any(option => option.Name == "--threads") && !args.Contains("--threads")
            ? ["--threads", "1"]
            : [];

    /// <summary>Output that a page shows is a proved answer, which ends the search by itself.</summary>
    private static string[] WithLimit(string[] args, string shown) =>
        [
            .. args.Where((word, k) => word != "--time-limit" && (k == 0 || args[k - 1] != "--time-limit")),
            "--time-limit",
            shown.Length > 0
                ? "120"
                : args[0] switch
                {
                    "compare" or "bench" => "0.05",
                    "solve" or "rebalance" => "0.5",
                    _ => "3",
                },
        ];
}
