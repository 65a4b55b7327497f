using System.Globalization;

namespace Taktwise;

/// <summary>Rounds and words a measure's value, so that it has the same digits wherever it is shown.</summary>
internal static class MeasureText
{
    /// <summary>Stands for a value that there is not.</summary>
    public const string Missing = "-";

    /// <summary>From here on a double has no decimals to round, and may not fit a decimal.</summary>
    private const double WholeFrom = 1e15;

    /// <summary>The balance's value with its unit: "45 s", "85.0%", "Station 3".</summary>
    public static string Text(this Measure measure, Balance? balance)
    {
        if (balance is null)
            return Missing;
        if (measure.Value(balance) is not { } value)
            return measure.Absence?.Invoke(balance) ?? Missing;
        return measure.Phrase?.Invoke(balance) ?? measure.Text(balance.Line, value);
    }

    /// <summary>Any value of the measure with its unit. A lower bound is rounded down, so that it stays one.</summary>
    public static string Text(this Measure measure, Line line, double value, bool isLowerBound = false)
    {
        var number = measure.Rounded(value, isLowerBound);
        if (measure.Kind == MeasureKind.Share)
            return number.ToString("0.0", CultureInfo.InvariantCulture) + "%";
        var digits = number.ToString("0.#########", CultureInfo.InvariantCulture);
        return measure.Unit(line) is { } unit ? $"{digits} {unit}" : digits;
    }

    /// <summary>The unit of the <see cref="Rounded"/> number, if it has one that its name does not give.</summary>
    public static string? Unit(this Measure measure, Line line) =>
        measure.Kind switch
        {
            MeasureKind.Share => "%",
            MeasureKind.Time when !string.IsNullOrWhiteSpace(line.TimeUnit) => line.TimeUnit,
            _ => measure.OwnUnit?.Invoke(line),
        };

    /// <summary>The number that is shown for a value. A share becomes a percentage.</summary>
    public static double Rounded(this Measure measure, double value, bool isLowerBound = false)
    {
        var number = measure.Kind == MeasureKind.Share ? value * 100 : value;
        if (!double.IsFinite(number) || Math.Abs(number) >= WholeFrom)
            return number;

        // A share's ties go to the even digit, so that the efficiency and the balance delay add up to 100%.
        var nearest = measure.Kind == MeasureKind.Share ? MidpointRounding.ToEven : MidpointRounding.AwayFromZero;
        var rounding = isLowerBound ? MidpointRounding.ToZero : nearest;

        // As a decimal, since a double may lie just below the digits that it stands for.
        var decimals = measure.Kind switch
        {
            MeasureKind.Share => 1,
            MeasureKind.Time => Digits.TimeDecimals((decimal)number),
            _ => Digits.Decimals(number),
        };
        var rounded = Math.Round((decimal)number, decimals, rounding);

        // A negative zero would print its sign.
        return rounded == 0 ? 0 : (double)rounded;
    }
}
