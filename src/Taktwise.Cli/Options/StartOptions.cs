using System.CommandLine;
using Taktwise.Formats;

namespace Taktwise.Cli.Options;

/// <summary>The option that gives a search a saved balance to start from.</summary>
internal sealed class StartOptions
{
    public Flag From { get; } =
        new("--from", "RESULT", "A saved .json result to start from. Default: each task's current station.");

    /// <summary>The files that no output may overwrite.</summary>
    public string[] Inputs(ParseResult args) => Path(args) is { } path ? [path] : [];

    public SolveOptions Apply(SolveOptions options, Line line, ParseResult args) =>
        Path(args) is { } path ? options with { Start = PlanFile.ReadStart(path, line) } : options;

    private string? Path(ParseResult args) =>
        From.Text(args) is "" ? throw From.Refuse(args, "the name of a saved result") : From.Text(args);
}
