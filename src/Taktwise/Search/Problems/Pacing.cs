namespace Taktwise.Search;

/// <summary>Gives a line a limit on its stations that no decimal may be able to state.</summary>
internal static class Pacing
{
    private const int DecimalBits = 96;

    /// <summary>
    /// A horizon over a demand states any fraction exactly. Null if its terms are too long for a decimal.
    /// </summary>
    public static Line? WithCycleTime(this Line line, Fraction cycle) =>
        cycle.Numerator.GetBitLength() < DecimalBits && cycle.Denominator.GetBitLength() < DecimalBits
            ? line with
            {
                CycleTime = null,
                Utilisation = null,
                Horizon = (decimal)cycle.Numerator,
                Demand = (decimal)cycle.Denominator,
            }
            : null;
}
