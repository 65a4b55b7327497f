using System.Numerics;

namespace Taktwise.Search;

/// <summary>Turns exact amounts into the smallest whole numbers that keep their ratios.</summary>
internal static class Ticks
{
    /// <returns>The whole numbers, and the amount that 1 stands for.</returns>
    public static (long[][] Rows, Fraction Unit) From(decimal[][] rows, string what)
    {
        var places = 0;
        foreach (var row in rows)
        {
            foreach (var amount in row)
                places = Math.Max(places, amount.Scale);
        }

        var powers = new BigInteger[places + 1];
        for (var power = 0; power <= places; power++)
            powers[power] = BigInteger.Pow(10, power);
        BigInteger Scaled(decimal amount) => Fraction.Digits(amount) * powers[places - amount.Scale];
        var divisor = BigInteger.Zero;
        var total = BigInteger.Zero;
        foreach (var row in rows)
        {
            var longest = 0m;
            foreach (var amount in row)
            {
                divisor = divisor.IsOne ? divisor : BigInteger.GreatestCommonDivisor(divisor, Scaled(amount));
                longest = Math.Max(longest, amount);
            }
            total += Scaled(longest);
        }

        divisor = BigInteger.Max(divisor, 1);
        Check(total / divisor, what);
        return (
            Array.ConvertAll(rows, row => Array.ConvertAll(row, amount => (long)(Scaled(amount) / divisor))),
            new Fraction(divisor, powers[places])
        );
    }

    public static void Check(BigInteger total, string what)
    {
        if (total > Limits.Ticks)
            throw new LineException(
                FaultCode.TooManyDecimals,
                $"The {what} are too finely divided to add up exactly. Round them to fewer decimals."
            );
    }
}
