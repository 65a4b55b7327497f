using System.Globalization;

namespace Taktwise.Web.Components;

/// <summary>Writes numbers the same way under every culture.</summary>
internal static class NumberFormats
{
    /// <summary>
    /// Two decimals at most, or three digits of a small number, so that times in hours do not vanish.
    /// </summary>
    public static string Short(double value)
    {
        if (Math.Abs(value) < 1e-9)
            return "0";
        var decimals = Math.Max(2, 2 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    public static string Short(decimal value) => Short((double)value);

    /// <summary>Writes the numbers of a table with the same decimals, so that they line up.</summary>
    public static Func<double, string> Aligned(IEnumerable<double> values)
    {
        var decimals = values
            .Select(Short)
            .Select(text => text.Split('.') is [_, var fraction] ? fraction.Length : 0)
            .DefaultIfEmpty()
            .Max();
        return value =>
            (Math.Abs(value) < 1e-9 ? 0 : value).ToString(
                "0." + new string('0', decimals),
                CultureInfo.InvariantCulture
            );
    }

    public static string Percent(double share) => (share * 100).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    public static string Coordinate(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Path(FormattableString path) =>
        string.Format(
            CultureInfo.InvariantCulture,
            path.Format,
            [.. path.GetArguments().Select(part => part is double value ? Coordinate(value) : part)]
        );

    /// <summary>Round values from 0 to <paramref name="top"/>, with at most <paramref name="most"/> steps.</summary>
    public static IEnumerable<double> Ticks(double top, int most)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(top / most)));
        double[] multiples = [1, 2, 5, 10];
        var step = power * multiples.First(multiple => multiple == 10 || multiple * power * most >= top);
        return Enumerable.Range(0, (int)((top / step) + 1e-9) + 1).Select(index => index * step);
    }
}
