using System.Numerics;

namespace Taktwise.Search;

/// <summary>Turns exact amounts into the smallest whole numbers that keep their ratios.</summary>
internal static class Ticks
{
    // Sums stay exact in a double, and far from overflow in a long.
    private static readonly BigInteger Most = BigInteger.One << 53;

    /// <returns>The whole numbers, and the amount that 1 stands for.</returns>
    public static (long[][] Rows, Fraction Unit) From(decimal[][] rows, string what)
    {
        var places = 0;
        foreach (var row in rows)
        {
            foreach (var amount in row)
                places = Math.Max(places, amount.Scale);
        }

        var scale = BigInteger.Pow(10, places);
        var (divisor, total) = (BigInteger.Zero, BigInteger.Zero);
        var whole = Array.ConvertAll(rows, row => Array.ConvertAll(row, amount => Scaled(amount, scale)));
        foreach (var row in whole)
        {
            var longest = BigInteger.Zero;
            foreach (var amount in row)
                (divisor, longest) = (divisor.IsOne ? divisor : BigInteger.GreatestCommonDivisor(divisor, amount), BigInteger.Max(longest, amount));
            total += longest;
        }

        divisor = BigInteger.Max(divisor, 1);
        if (total / divisor > Most)
            throw new LineException($"The {what} are too finely divided to add up exactly. Round them to fewer decimals.");
        return (Array.ConvertAll(whole, row => Array.ConvertAll(row, amount => (long)(amount / divisor))), new Fraction(divisor, scale));
    }

    private static BigInteger Scaled(decimal amount, BigInteger scale) =>
        scale.IsOne ? new BigInteger(amount) : ((Fraction)amount * new Fraction(scale, 1)).Floor();
}
