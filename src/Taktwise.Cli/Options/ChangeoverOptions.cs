using System.CommandLine;
using Taktwise.Formats.Headers;

namespace Taktwise.Cli.Options;

/// <summary>The options from which set-up and walking times follow.</summary>
internal sealed class ChangeoverOptions
{
    /// <summary>A time that is converted to the line's unit seldom ends.</summary>
    private const int Decimals = 6;

    private readonly Flag toolChange = new("--tool-change", "TIME", "The time to take up another tool, such as 3s.");
    private readonly Flag turn = new("--turn", "TIME", "The time to turn or lift the product between two tasks.");
    private readonly Flag walkingSpeed = new(
        "--walking-speed",
        "SPEED",
        "How fast operators walk between their tasks' places, such as 1.2m/s."
    );
    private readonly Flag crossing = new("--crossing", "TIME", "The time to walk from one leg of a U to the other.");

    public Option[] All => [toolChange, turn, walkingSpeed, crossing];

    public bool HaveUnits(ParseResult args) =>
        Array.Exists([toolChange, turn, crossing], flag => Duration.Read(flag, args, allowZero: true)?.HasUnit == true)
        || Speed(args)?.Time.HasUnit == true;

    public Line Apply(Line line, ParseResult args, Terminal terminal)
    {
        decimal? Time(Flag flag, decimal? own)
        {
            if (Duration.Read(flag, args, allowZero: true) is not { } given)
                return own;
            var exact = LineOptions.InUnitOf(line, given);
            if (exact > Limits.Time)
                throw flag.Refuse(args, $"a time of at most {Wording.Number(Limits.Time)}");
            var time = given.HasUnit
                ? Math.Round(exact.ToDecimal(), Decimals, MidpointRounding.ToPositiveInfinity)
                : given.Amount;
            if (exact != time)
                terminal.Note($"{flag.Name} {flag.Text(args)} is taken as {Wording.ExactTime(line, time)}.");
            return time == 0 ? null : time;
        }

        line = line with
        {
            ToolChangeTime = Time(toolChange, line.ToolChangeTime),
            TurnTime = Time(turn, line.TurnTime),
            CrossingTime = Time(crossing, line.CrossingTime),
        };
        line = WithSpeed(line, args, terminal);
        WarnOfIdle(line, args, terminal);
        if (args.GetResult(ReadingOptions.NoSetups) is not System.CommandLine.Parsing.OptionResult { Implicit: false })
            MentionUntimed(line, args, terminal);
        return line;
    }

    private static bool HasPlaces(Line line) => new WalkingSpeedRule().Applies(line);

    /// <summary>A distance and the time that it takes: metres if the time has a unit, or else the line's units.</summary>
    private (decimal Distance, Duration Time)? Speed(ParseResult args)
    {
        if (walkingSpeed.Text(args) is not { } text)
            return null;
        if (Flag.Number(text) is >= 0 and var bare)
            return (bare, new(1, HasUnit: false));
        var length = text.Split('/')[0].Trim();
        var number = string.Concat(length.TakeWhile(character => !char.IsLetter(character)));
        return
            text.Split('/') is [_, var per]
            && Flag.Number(number) is >= 0 and <= Limits.Time and var amount
            && LengthUnits.Named(length[number.Length..]) is { } unit
            && TimeUnit.SecondsIn(per) is { } seconds
            ? (amount * LengthUnits.Metres(unit), new(seconds, HasUnit: true))
            : throw walkingSpeed.Refuse(
                args,
                "a speed such as 1.2m/s, 70m/min or 4km/h, or a number in the line's units"
            );
    }

    private Line WithSpeed(Line line, ParseResult args, Terminal terminal)
    {
        if (Speed(args) is not var (distance, time))
            return line;
        if (distance == 0)
            return line with { WalkingSpeed = null };
        var speed = time.HasUnit
            ? Math.Round(((Fraction)distance / LineOptions.InUnitOf(line, time)).ToDecimal(), Decimals)
            : distance;
        if (speed is < 0.000001m or > Limits.Time)
            throw walkingSpeed.Refuse(args, "a speed at which people walk, such as 1.2m/s");
        if (HasPlaces(line))
        {
            // Places in millimetres, taken for metres, show here.
            decimal Span(int sign) =>
                line.Tasks.Max(task => (task.X ?? 0) + (sign * (task.Y ?? 0)))
                - line.Tasks.Min(task => (task.X ?? 0) + (sign * (task.Y ?? 0)));
            var longest = Math.Max(Span(1), Span(-1));
            terminal.Note(
                $"The longest walk between two tasks is {Wording.Number(longest)}{(time.HasUnit ? " m" : "")}, "
                    + $"and takes {Wording.Time(line, (Fraction)longest / speed)}."
            );
        }

        return line with
        {
            WalkingSpeed = speed,
        };
    }

    private void WarnOfIdle(Line line, ParseResult args, Terminal terminal)
    {
        (Flag Flag, ChangeoverRule Rule, string Why)[] all =
        [
            (toolChange, new ToolChangeTimeRule(), "no task has a tool. Add a column \"Hand tool\", or the key tool"),
            (turn, new TurnTimeRule(), "no task has an orientation. Add a column \"Orientation\", or that key"),
            (
                walkingSpeed,
                new WalkingSpeedRule(),
                "no task has a place. Add columns \"X (m)\" and \"Y (m)\", or the keys x and y"
            ),
            (crossing, new CrossingTimeRule(), "the line is not a U. Give --layout u"),
        ];
        foreach (var (flag, rule, why) in all.Where(each => each.Rule.IsSet(line) && !each.Rule.Applies(line)))
        {
            var subject = flag.Text(args) is null ? $"The line's {rule.Label.ToLowerInvariant()}" : flag.Name;
            terminal.Warn($"{subject} has no effect, since {why}.");
        }
    }

    // Listed set-ups may already allow for all of these. Machines at listed stations are not taken up and put down.
    private void MentionUntimed(Line line, ParseResult args, Terminal terminal)
    {
        var tools = line.Tasks.SelectMany(task =>
            line.Stations.Count > 0 ? [task.Tool] : task.Tools.AsEnumerable<string?>()
        );
        (bool IsUntimed, Flag Flag, string Has, string Example)[] all =
        [
            (line.ToolChangeTime is null && tools.OfType<string>().Distinct().Skip(1).Any(), toolChange, "tools", "3s"),
            (line.TurnTime is null && new TurnTimeRule().Applies(line), turn, "orientations", "5s"),
            (line.WalkingSpeed is null && HasPlaces(line), walkingSpeed, "places", "1.2m/s"),
        ];
        var untimed = Array.FindAll(all, each => each.IsUntimed && each.Flag.Text(args) is null);
        var examples = string.Join(' ', untimed.Select(each => $"{each.Flag.Name} {each.Example}"));
        if (untimed.Length > 0 && line.Setups.Count == 0)
            terminal.Note(
                $"The tasks have {Wording.List(untimed.Select(each => each.Has))}, but going from one to another takes "
                    + $"no time. To count it, pass options such as {examples}."
            );
    }
}
