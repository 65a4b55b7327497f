namespace Taktwise;

/// <summary>The stretch of time in which output is set against the demand.</summary>
/// <param name="Key">Its word in JSON.</param>
/// <param name="Length">In the line's unit.</param>
/// <param name="Phrase">What follows a number of units: "a shift".</param>
internal sealed record TaktPeriod(string Key, Fraction Length, string Phrase)
{
    private const string Hundred = "hundred";

    /// <summary>Whether it is a real time, and not just as long as 100 units may take.</summary>
    public bool IsKnown => Key != Hundred;

    /// <summary>A shift; or else the working time; or else an hour.</summary>
    public static TaktPeriod Of(Line line, Fraction takt)
    {
        if (line.ShiftTime is { } day)
            return new("shift", day / (line.Shifts ?? 1), "a shift");
        var hour = (Fraction)3600 / TimeUnit.SecondsIn(line.TimeUnit);

        // A working time of an hour or less is only a way to state a rate.
        if (line.WorkingTime is { } time && time / line.Wanted == takt && !(time <= hour))
            return new("period", time, hour is { } each ? $"in {Hours(time / each)} h" : "a period");
        return hour is { } length ? new("hour", length, "an hour") : new(Hundred, takt * 100, "in every 100");
    }

    private static string Hours(Fraction hours) => Wording.Exact(Digits.Nearest(hours));
}
