using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Writing;

/// <summary>Refuses to write a line in a format that would lose part of it.</summary>
internal static class Unheld
{
    /// <summary>Refuses each rule that the line states and that <paramref name="holds"/> does not vouch for.</summary>
    public static void Refuse(Line line, string path, string format, Func<Rule, bool> holds)
    {
        var keys = LineRules.Refused(rule => rule.IsSet(line) && !holds(rule)).Select(rule => $"\"{rule.Key}\"");
        if (keys.Distinct().ToList() is { Count: > 0 } lost)
            throw ReadLog.Refusal(
                FaultCode.UnsupportedRule,
                path,
                $"the {format} format cannot hold this line's {Wording.List(lost):rules}. "
                    + $"Write .xlsx or .json, which hold everything."
            );
    }
}
