using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>SplitMix64: seeded random numbers that are the same on every runtime.</summary>
internal sealed class SplitMix(long seed)
{
    private ulong state = Mix((ulong)seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit) => (int)(((Next() >> 32) * (ulong)limit) >> 32);

    /// <summary>From 0 up to 1.</summary>
    public double Unit() => (Next() >> 11) * (1.0 / (1UL << 53));

    /// <summary>Exponentially distributed, with mean 1.</summary>
    public double Exponential() => Exponentials.Quantiles[Next() >> 54];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next() => Mix(state += 0x9E3779B97F4A7C15);

    // A table, because annealing draws one for every move.
    private static class Exponentials
    {
        public static readonly double[] Quantiles =
        [
            .. Enumerable.Range(0, 1024).Select(step => -Math.Log((step + 0.5) / 1024)),
        ];
    }
}
