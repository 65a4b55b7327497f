namespace Taktwise.Search;

/// <summary>
/// The loads of some operators: how many, their sum, and the sum of their squared distances from their mean.
/// </summary>
internal readonly record struct Piles(int Count, double Sum, double Spread)
{
    public double Mean => Count == 0 ? 0 : Sum / Count;

    /// <summary>The square of the equal-piles index.</summary>
    public double SquaredIndex => Sum > 0 ? Spread / (Mean * Mean) : 0;

    public static Piles Equal(int count, double sum) => new(count, sum, 0);

    /// <summary>Joins two groups without the cancellation that a sum of squares would suffer.</summary>
    public static Piles operator +(Piles a, Piles b)
    {
        var count = a.Count + b.Count;
        var gap = a.Mean - b.Mean;
        return count == 0
            ? a
            : new(count, a.Sum + b.Sum, a.Spread + b.Spread + (gap * gap * a.Count * b.Count / count));
    }
}
