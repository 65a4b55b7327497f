namespace Taktwise.Search;

/// <summary>
/// A weight for each job, such that no station weighs more than <paramref name="PerOperator"/> for each operator.
/// </summary>
internal sealed record PackingBound(long[] Weights, long PerOperator)
{
    /// <summary>The operators that all the jobs need, by this packing bound.</summary>
    public double Operators { get; } = (double)Weights.Total() / PerOperator;
}
