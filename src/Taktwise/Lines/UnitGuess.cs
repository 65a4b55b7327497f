namespace Taktwise;

/// <summary>Takes the times of a line that names no unit as seconds, and tells when that cannot be right.</summary>
internal static class UnitGuess
{
    public const string Unit = "s";

    /// <summary>Why the guess is absurd for a line that now has the unit and its takt; null if it is not.</summary>
    public static string? Doubt(Line line)
    {
        if (line.Disassembly is not null || (line.Pace ?? line.Takt) is not { } takt)
            return null;
        var work = WorkContent.Of(line);
        if (work <= 0 || work >= takt)
            return null;
        var (all, one) = Wording.Times(line, work, takt);
        return $"The line names no time unit. Taken as seconds, all its work is {all}, "
            + $"which is less than one station's {one}.";
    }
}
