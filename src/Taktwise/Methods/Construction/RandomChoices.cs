using Taktwise.Search;

namespace Taktwise.Methods.Construction;

/// <summary>The random choices that the methods share.</summary>
internal static class RandomChoices
{
    public static bool Chance(this SplitMix dice, double probability) => dice.Unit() < probability;

    /// <summary>An index, with a chance in proportion to its weight.</summary>
    public static int Roulette(this SplitMix dice, ReadOnlySpan<double> weights)
    {
        var total = 0.0;
        foreach (var weight in weights)
            total += weight;
        if (!(total > 0))
            return dice.Below(weights.Length);
        var left = dice.Unit() * total;
        var index = 0;
        while (index < weights.Length - 1 && (left -= weights[index]) >= 0)
            index++;
        return index;
    }

    /// <summary>Sorting by these keys, lowest first, is roulette without replacement.</summary>
    public static double RouletteKey(this SplitMix dice, double logWeight) =>
        Math.Log(-Math.Log(1 - dice.Unit())) - logWeight;

    public static void Shuffle<T>(this SplitMix dice, Span<T> items)
    {
        for (var k = items.Length - 1; k > 0; k--)
        {
            var other = dice.Below(k + 1);
            (items[k], items[other]) = (items[other], items[k]);
        }
    }

    /// <summary>
    /// One-point crossover: the child has the first parent's genes before the cut, and the second's from it on.
    /// </summary>
    public static void Cross(int[] first, int[] second, int cut, int[] child)
    {
        first.AsSpan(0, cut).CopyTo(child);
        second.AsSpan(cut).CopyTo(child.AsSpan(cut));
    }
}
