using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options that state a shift pattern.</summary>
internal sealed class ShiftOptions
{
    private readonly Flag length = new(
        "--shift",
        "TIME",
        "The length of a shift, such as 8h. In place of --available: the takt is a day's shifts over the demand."
    );
    private readonly Flag breaks = new("--breaks", "TIME", "The breaks within a shift, such as 30min. Default: none.");
    private readonly Flag shifts = new("--shifts", "N", "The shifts a day. Default: 1.");
    private readonly Flag availability = new(
        "--availability",
        "SHARE",
        "The share of a shift, breaks aside, in which the line can run. Default: 100%."
    );

    public Option[] All => [length, breaks, shifts, availability];

    public bool AreGiven(ParseResult args) => All.Cast<Flag>().Any(flag => flag.Text(args) is not null);

    /// <summary>Each option takes the place of its part of the file's pattern.</summary>
    public Line Apply(Line line, ParseResult args)
    {
        line = line with
        {
            ShiftMinutes = Minutes(length, args, allowZero: false) ?? line.ShiftMinutes,
            BreakMinutes = Minutes(breaks, args, allowZero: true) ?? line.BreakMinutes,
            Shifts = shifts.Positive(args) ?? line.Shifts,
            Availability = availability.Part(args) ?? line.Availability,
        };
        return line.ShiftMinutes is null
                ? throw new UsageException(
                    "A shift pattern needs the length of a shift: add --shift, such as --shift 8h."
                )
            : line.BreakMinutes >= line.ShiftMinutes
                ? throw new UsageException(
                    "The breaks leave no time to work. Give shorter --breaks or a longer --shift."
                )
            : line;
    }

    /// <summary>A bare 8 could be hours or minutes, so a unit is required.</summary>
    private static decimal? Minutes(Flag flag, ParseResult args, bool allowZero) =>
        Duration.Read(flag, args, allowZero) switch
        {
            null => null,
            { HasUnit: false, Amount: > 0 } => throw flag.Refuse(args, "a time with its unit, such as 8h or 30min"),
            var time => Math.Round(time.Amount / 60, Limits.Decimals),
        };
}
