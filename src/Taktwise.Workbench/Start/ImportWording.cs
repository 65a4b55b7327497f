using System.Text.RegularExpressions;

namespace Taktwise.Workbench.Start;

/// <summary>Rewords the readers' messages, which name command-line options, to name the controls of the import screen.</summary>
internal static partial class ImportWording
{
    private const string Name = """(?:"[^"]*"|[A-Z]+)""";

    // The first that matches wins, so whole sentences come before their parts.
    private static readonly (string Pattern, string Words)[] Mends =
    [
        ("Add a \"Predecessors\" column, name one with --column.*", "Under Precedence, choose to keep the row order or to have none; or mark the column that lists the predecessors."),
        ("--(?:keep-row-order|no-precedence) is for tables without precedence, and this one has some.*", "This table has precedence of its own. Under Precedence, choose \"As in the file\", or mark its column as ignored."),
        ("Pick one with --column time=.*", "Mark one as Time, or each as Time of a model."),
        ("pass --column time=NAME or --models NAME,NAME", "correct the roles over the columns"),
        ("name it with --column together=, apart= or allowed-stations=", "mark it as Together with, Apart from or Allowed stations"),
        ("pass --column from=NAME --column to=NAME", "list the predecessors in the task table"),
        ($"pass --column ignore=({Name})", "mark the column $1 as ignored"),
        ("pass --column ([a-z-]+)=NAME", "mark the right column as the $1"),
        ($"Pick one with --column [a-z-]+={Name}", "Mark all but one as ignored"),
        ("Name the decimal mark with --decimal point or --decimal comma", "Choose the Decimal mark"),
        ("pass --decimal (point|comma)", "set Decimal mark to $1"),
        ($"Pick one with --sheet {Name}", "Choose one under Sheet"),
        ($"pass --sheet ({Name})", "choose $1 under Sheet"),
        ("pass --sheet", "choose it under Sheet"),
        ("Name another with --encoding, or leave the option out", "Choose another Encoding"),
        ("name the encoding with --encoding", "choose its Encoding"),
        ("pass --no-precedence", "choose \"No precedence\""),
        ($"pass --ignore-section ({Name})", "tick \"Leave out\" for $1"),
        ("--cycle sets one", "you can set one next, under Demand and takt"),
    ];

    public static string OnScreen(string message) =>
        message.Contains("--", StringComparison.Ordinal) ? Mends.Aggregate(message, (text, mend) => Regex.Replace(text, mend.Pattern, mend.Words)) : message;

    /// <summary>The sections of an .alb file that the faults offer to leave out.</summary>
    public static IEnumerable<string> Sections(IEnumerable<LineError> faults) =>
        faults.Select(fault => Section().Match(fault.Message)).Where(match => match.Success).Select(match => match.Groups[1].Value);

    [GeneratedRegex("--ignore-section \"([^\"]*)\"")]
    private static partial Regex Section();
}
