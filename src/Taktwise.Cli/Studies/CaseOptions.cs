using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Taktwise.Cli.Options;

namespace Taktwise.Cli.Studies;

/// <summary>
/// The options that make a case of a file. They come from the command line or from a row of known values.
/// </summary>
internal sealed class CaseOptions
{
    private readonly LineOptions changes = new();
    private readonly ReadingOptions reading = new();

    public Option[] All => [.. changes.All, .. reading.All];

    /// <summary>Parses the options of a row of known values.</summary>
    public ParseResult Parse(string text, string place)
    {
        var command = new Command("case");
        foreach (var option in All)
            command.Add(option);
        var args = command.Parse(text, new() { ResponseFileTokenReplacer = null });
        return args.Errors.Count == 0
            ? args
            : throw new UsageException(
                $"{place}: {args.Errors[0].Message} The options must be those of solve that change the line."
            );
    }

    /// <summary>
    /// The options in one spelling and order, such as <c>cycle=45 layout=u</c>, by which runs and known values are
    /// matched.
    /// It has no leading dash, which a spreadsheet would take for a formula.
    /// </summary>
    public string Describe(ParseResult args) =>
        string.Join(
            ' ',
            All.Select(args.GetResult)
                .OfType<OptionResult>()
                .Where(given => !given.Implicit)
                .Select(given =>
                    given.Option.Name[2..]
                    + string.Concat(
                        given.Tokens.Select(token =>
                            $"={Flag.Number(token.Value)?.ToString("0.############################", CultureInfo.InvariantCulture) ?? token.Value}"
                        )
                    )
                )
        );

    public Line Load(StudyCase studyCase, Terminal terminal)
    {
        var line = changes.Apply(reading.Read(studyCase.File, studyCase.Args, terminal), studyCase.Args, terminal);
        changes.CheckGoal(line, studyCase.Args);
        return line;
    }
}
