using Taktwise.Methods.Construction;

namespace Taktwise.Methods.MixedModel;

/// <summary>The five priority rules that the GA and the ants share.</summary>
internal static class StaticRules
{
    /// <summary>Longest time, longest mean time, positional weight, direct successors and all successors.</summary>
    public static double[][] Of(Shop shop)
    {
        var after = Reach.Along(shop, shop.After);
        return [shop.Each<double>(job => shop.Longest[job]), shop.Mean, after.Weights(shop), shop.Each<double>(job => shop.After[job].Length), shop.Each<double>(job => after.Count[job])];
    }

    /// <summary>The values as ranks, from 1 for the lowest up to the number of jobs. Equals share the mean of their ranks.</summary>
    public static double[] Ranks(double[] values) =>
        Array.ConvertAll(values, value => values.Count(other => other < value) + ((values.Count(other => other == value) + 1) / 2.0));
}
