using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>
/// A time as typed: a bare number, or seconds if it came with units, as in <c>7.5h</c> or <c>7h30min</c>.
/// </summary>
internal sealed record Duration(decimal Amount, bool HasUnit)
{
    public static Duration? Read(Flag flag, ParseResult args, bool allowZero = false) =>
        flag.Text(args) is not { } text ? null
        : Parse(text) is { } duration && (duration.Amount > 0 || (allowZero && duration.Amount == 0)) ? duration
        : throw flag.Refuse(
            args,
            $"a time {(allowZero ? "of 0 or more" : "above 0")}, such as 45, 12.5, 90s, 20min or 7.5h"
        );

    public static Duration? Parse(string text)
    {
        if (Flag.Number(text) is { } bare)
            return new(bare, HasUnit: false);

        decimal seconds = 0;
        var rest = text.Trim();
        do
        {
            var number = string.Concat(rest.TakeWhile(character => !char.IsLetter(character)));
            var unit = string.Concat(rest.Skip(number.Length).TakeWhile(char.IsLetter));
            if (
                Flag.Number(number) is not (>= 0 and var amount)
                || TimeUnit.SecondsIn(unit == "m" ? "min" : unit) is not { } length
            )
                return null;
            seconds += amount * length;
            rest = rest[(number.Length + unit.Length)..];
        } while (rest.Length > 0);
        return new(seconds, HasUnit: true);
    }
}
