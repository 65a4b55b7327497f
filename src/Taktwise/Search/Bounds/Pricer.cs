namespace Taktwise.Search;

/// <summary>
/// Finds the heaviest station under given weights, in exact arithmetic. That is what turns weights into a packing
/// bound.
/// </summary>
internal abstract class Pricer
{
    /// <summary>The row of the covering programme that each job belongs to.</summary>
    public abstract int[] RowOf { get; }

    public long Steps { get; protected set; }

    /// <param name="weights">By row; none is negative.</param>
    /// <param name="unit">The weight that pays for one operator.</param>
    /// <param name="heavy">Gets some of the stations that weigh more than they cost.</param>
    /// <returns>A weight per operator that no station passes, or null if it stopped before it knew.</returns>
    public abstract long? Price(long[] weights, long unit, List<Pattern> heavy);
}
