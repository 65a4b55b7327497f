using System.Globalization;
using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>Turns the values that one workbook stores into cells, the same way for every kind of workbook.</summary>
internal sealed class StoredValues
{
    private const double Largest = 1e27;
    private const int SecondsInDay = 86_400;
    private const int DaysTo1904 = 1462;
    private const int DaysToYear10000 = 2_958_466;

    // Excel counts a 29 February 1900, so its days before that are one behind.
    private const int FalseLeapDay = 60;

    private readonly CellPool<double> numbers = new(number =>
        Math.Abs(number) < Largest ? Cell.Of((decimal)number) : new(number.ToString(CultureInfo.InvariantCulture))
    );

    /// <summary>Whether day 0 is 1 January 1904.</summary>
    public bool From1904 { get; init; }

    /// <summary>Whether day 0 is 30 December 1899, as in OpenDocument, and not the 31st.</summary>
    public bool TrueCalendar { get; init; }

    public static Cell Boolean(bool value) => new(value ? "True" : "False");

    public static Cell Error(string? text) => new(string.IsNullOrWhiteSpace(text) ? "#N/A" : text, CellKind.Broken);

    /// <summary>A formula without a saved value. Not every cell has the formula's text.</summary>
    public static Cell Unsaved(string formula = "") =>
        new("=" + (formula.Length == 0 ? "..." : formula.TrimStart('=')), CellKind.Broken);

    public Cell Number(double number, NumberFormat format)
    {
        if (!format.IsDays || !(Math.Abs(number) < DaysToYear10000 - DaysTo1904))
            return numbers.Of(number);
        if (format.LongestClock > 0 && number < format.LongestClock)
            return Clock(Math.Round((decimal)number * SecondsInDay, 3), format.HasSeconds);
        if (number < 0)
            return numbers.Of(number);
        var shift =
            From1904 ? DaysTo1904
            : !TrueCalendar && number < FalseLeapDay ? 1
            : 0;
        return Date(DateTime.FromOADate(number + shift));
    }

    /// <summary>A number that is stored as text. Some writers leave other text in its place.</summary>
    public Cell Number(string text, NumberFormat format) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? Number(number, format)
            : CellText.Read(text);

    /// <summary>A date, a time of day or a duration in ISO 8601.</summary>
    public Cell Iso(string text, NumberFormat format)
    {
        var days = format.IsDays ? format : NumberFormat.DateAndTime;
        if (Duration(text) is { } span)
            return Number(span.TotalDays, NumberFormat.Elapsed with { HasSeconds = days.HasSeconds });
        var local = text.Trim().TrimStart('T').TrimEnd('Z');
        var dated = local is [_, _, ':', ..] ? "1899-12-30T" + local : local;
        return DateTimeOffset.TryParse(dated, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
            ? Moment(at.DateTime, days)
            : CellText.Read(text);
    }

    /// <summary>Null unless the text is a duration such as PT00H01M30S.</summary>
    public static TimeSpan? Duration(string text)
    {
        try
        {
            return text is ['P', ..] or ['-', 'P', ..] ? XmlConvert.ToTimeSpan(text.Replace(',', '.')) : null;
        }
        catch (Exception failure) when (failure is FormatException or OverflowException)
        {
            return null;
        }
    }

    private static Cell Date(DateTime date) =>
        new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);

    // The text has two parts only where the sheet shows hours and minutes, which people type for minutes and seconds.
    private static Cell Clock(decimal seconds, bool showsSeconds)
    {
        var length = Math.Abs(seconds);
        var minutes = (long)(length / 60);
        var text = FormattableString.Invariant($"{(seconds < 0 ? "-" : "")}{minutes / 60}:{minutes % 60:00}");
        if (showsSeconds || length % 60 != 0)
            text += FormattableString.Invariant($":{length % 60:00.###}");

        // Dividing by this drops the zeros that rounding leaves after the decimal mark.
        return new(text, CellKind.Clock, seconds / 1.000000000000000000000000000m);
    }

    private Cell Moment(DateTime moment, NumberFormat format)
    {
        var days = (moment - DateTime.FromOADate(0)).TotalDays;
        if (days < 0)
            return Date(moment);
        if (From1904 && days >= DaysTo1904)
            days -= DaysTo1904;
        else if (!TrueCalendar && days is >= 1 and < FalseLeapDay + 1)
            days--;
        return Number(days, format);
    }
}
