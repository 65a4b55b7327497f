using System.Globalization;
using System.Numerics;

namespace Taktwise;

/// <summary>How many digits of a figure people are shown. Files for programs keep them all.</summary>
internal static class Digits
{
    private const int UsualDecimals = 2;
    private const int TypedDecimals = 3;
    private const int SmallValueDecimals = 4;
    private const int SmallValueDigits = 3;

    /// <summary>Two decimals; below 1, enough that times in hours do not vanish.</summary>
    public static int Decimals(double value) =>
        Math.Abs(value) is > 0 and < 1 and var size
            ? Math.Clamp(DecimalsFor(size, SmallValueDigits), SmallValueDecimals, Limits.Decimals)
            : UsualDecimals;

    /// <summary>The same, but a time that ends at its third decimal was likely typed so, and keeps it.</summary>
    public static int TimeDecimals(Fraction value) =>
        Math.Max(Decimals(value.ToDouble()), Scaled(value, TypedDecimals).Denominator.IsOne ? TypedDecimals : 0);

    /// <summary>The decimals that give a positive number so many significant digits.</summary>
    public static int DecimalsFor(double size, int digits) =>
        (int)Math.Clamp(digits - 1 - Math.Floor(Math.Log10(size)), 0, Limits.Decimals);

    public static decimal Nearest(Fraction value) => Nearest(value, TimeDecimals(value));

    public static decimal Nearest(Fraction value, int decimals) =>
        Down(value + new Fraction(1, 2 * BigInteger.Pow(10, decimals)), decimals);

    public static decimal Up(Fraction value) => Up(value, TimeDecimals(value));

    public static decimal Up(Fraction value, int decimals) => Unscaled(Scaled(value, decimals).Ceiling(), decimals);

    public static decimal Down(Fraction value) => Down(value, TimeDecimals(value));

    public static decimal Down(Fraction value, int decimals) => Unscaled(Scaled(value, decimals).Floor(), decimals);

    /// <summary>Two figures that a sentence compares, with as many decimals as it takes to tell them apart.</summary>
    public static (decimal First, decimal Second) Apart(Fraction first, Fraction second)
    {
        var usual = (First: Nearest(first), Second: Nearest(second));
        if (usual.First.CompareTo(usual.Second) == Math.Sign(first.CompareTo(second)))
            return usual;
        var decimals = Math.Max(TimeDecimals(first), TimeDecimals(second));
        while (decimals < Limits.Decimals && Nearest(first, decimals) == Nearest(second, decimals))
            decimals++;
        var shown = (First: Nearest(first, decimals), Second: Nearest(second, decimals));
        return shown.First != shown.Second ? shown
            : first > second ? (Up(first, decimals), Down(second, decimals))
            : (Down(first, decimals), Up(second, decimals));
    }

    /// <summary>"52.93 ± 0.01": the mean ends where its half-width starts, and that is rounded up.</summary>
    /// <param name="mean">The estimate.</param>
    /// <param name="halfWidth">Half of its confidence interval.</param>
    /// <param name="unit">What follows the mean, such as a percent sign.</param>
    /// <param name="most">The most decimals, if fewer than any figure of that size has.</param>
    public static string Estimate(double mean, double halfWidth, string unit = "", int? most = null)
    {
        var decimals = most ?? Decimals(mean);

        // Runs that are all alike differ only by rounding error.
        if (!(halfWidth > 1e-9 * Math.Max(1e-3, Math.Abs(mean))))
            return Text(Math.Round(mean, decimals) + 0.0, most is null ? "0.#########" : $"F{most}") + unit;

        // One digit would overstate a half-width such as 0.11 by nearly as much again.
        var leading = halfWidth / Math.Pow(10, Math.Floor(Math.Log10(halfWidth)));
        decimals = Math.Min(decimals, DecimalsFor(halfWidth, leading < 2 ? 2 : 1));
        var scale = Math.Pow(10, decimals);
        var width = Math.Max(1, Math.Ceiling((halfWidth * scale) - 1e-9)) / scale;
        return $"{Text(Math.Round(mean, decimals) + 0.0, $"F{decimals}")}{unit} ± {Text(width, $"F{decimals}")}";
    }

    private static string Text(double number, string format) => number.ToString(format, CultureInfo.InvariantCulture);

    private static Fraction Scaled(Fraction value, int decimals) =>
        value * new Fraction(BigInteger.Pow(10, decimals), 1);

    private static decimal Unscaled(BigInteger digits, int decimals) =>
        new Fraction(digits, BigInteger.Pow(10, decimals)).ToDecimal();
}
