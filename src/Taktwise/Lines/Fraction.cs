using System.Globalization;
using System.Numerics;

namespace Taktwise;

/// <summary>An exact rational number, so that no rounding ever decides whether a load fits.</summary>
internal readonly record struct Fraction : IComparable<Fraction>
{
    // Stored less one, so that the default value is a valid zero.
    private readonly BigInteger denominatorLessOne;

    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        denominatorLessOne = (denominator / divisor) - 1;
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominatorLessOne + 1;

    public static implicit operator Fraction(long value) => new(value, 1);

    public static implicit operator Fraction(decimal value) => new(Digits(value), BigInteger.Pow(10, value.Scale));

    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) =>
        new((a.Numerator * b.Denominator) - (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public static bool operator <=(Fraction a, Fraction b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Fraction a, Fraction b) => a.CompareTo(b) >= 0;

    /// <summary>A decimal without its point: 1.50 gives 150.</summary>
    public static BigInteger Digits(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        return bits is [>= 0, 0, 0, >= 0]
            ? bits[0]
            : new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, 0));
    }

    public static Fraction Max(Fraction a, Fraction b) => a > b ? a : b;

    public static Fraction Min(Fraction a, Fraction b) => a < b ? a : b;

    public int CompareTo(Fraction other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public BigInteger Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    public BigInteger Ceiling() => Denominator.IsOne ? Numerator : Floor() + 1;

    public double ToDouble()
    {
        // Terms beyond a double's range lose their low bits first.
        var excess = (int)Math.Max(0, Math.Max(Numerator.GetBitLength(), Denominator.GetBitLength()) - 1000);
        return (double)(Numerator >> excess) / (double)(Denominator >> excess);
    }

    /// <summary>The nearest decimal with at most nine places, without trailing zeros.</summary>
    public decimal ToDecimal()
    {
        var (whole, rest) = BigInteger.DivRem(BigInteger.Abs(Numerator), Denominator);
        var billionths = ((rest * 2_000_000_000) + Denominator) / (Denominator * 2);
        return Numerator.Sign * ((decimal)whole + ((decimal)billionths / 1_000_000_000m));
    }

    public override string ToString() => ToDecimal().ToString("0.######", CultureInfo.InvariantCulture);
}
