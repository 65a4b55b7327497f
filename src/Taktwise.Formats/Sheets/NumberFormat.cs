using System.Text.RegularExpressions;

namespace Taktwise.Formats.Sheets;

/// <summary>What an Excel number format says of its number.</summary>
/// <param name="IsDays">Whether it counts days, as dates and times do.</param>
/// <param name="LongestClock">Fewer days than this are a duration, and more are a date.</param>
/// <param name="HasSeconds">Whether seconds show.</param>
internal sealed partial record NumberFormat(bool IsDays, double LongestClock, bool HasSeconds)
{
    /// <summary>60:00, the most that minutes and seconds come to when they are typed as hours and minutes.</summary>
    private const double SixtyHours = 2.5;

    public static readonly NumberFormat Plain = new(false, 0, false);
    public static readonly NumberFormat Date = new(true, 0, false);
    public static readonly NumberFormat DateAndTime = new(true, 1, true);
    public static readonly NumberFormat Elapsed = new(true, double.MaxValue, true);

    public static NumberFormat Of(string code)
    {
        var marks = Literals().Replace(code, "").Split(';')[0].ToLowerInvariant();
        bool Has(string letters) => marks.AsSpan().ContainsAny(letters);
        if (!Has("ymdhs") || NotOfDays().IsMatch(marks))
            return Plain;
        var longest =
            Has("[") ? Elapsed.LongestClock
            : !Has("hs") ? 0
            : Has("h") && !Has("yd") ? SixtyHours
            : 1;
        return new(true, longest, Has("s"));
    }

    /// <summary>A format that a workbook gives by its number alone.</summary>
    /// <remarks>27 to 36 and 50 to 58 are Chinese, Japanese and Korean; 71 to 81 are Thai.</remarks>
    public static NumberFormat BuiltIn(int id) =>
        id switch
        {
            18 or 20 or 32 or 75 => Of("h:mm"),
            19 or 21 or 33 or 76 => Of("h:mm:ss"),
            45 or 47 or 78 or 80 => Of("mm:ss"),
            46 or 79 => Elapsed,
            22 or 77 => Of("yyyy h:mm"),

            // These are times in Chinese and dates in Japanese or Korean, so the number's size tells which.
            34 or 52 or 55 => Of("yyyy h:mm"),
            35 or 53 or 56 => DateAndTime,
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => Date,
            _ => Plain,
        };

    // Quoted and escaped text, padding, AM/PM, and every bracket but those of elapsed time.
    [GeneratedRegex(
        "\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|am/pm|a/p",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Literals();

    // A digit's place, other than in a second's fraction, or a letter that no date has, as in "Standard".
    [GeneratedRegex(@"[#?]|(?<!s\]?[.,]0*)0|[cfijklopquvwx]|standard")]
    private static partial Regex NotOfDays();
}
