namespace Taktwise.Search;

/// <summary>SplitMix64: seeded random numbers that are the same on every runtime.</summary>
internal sealed class Dice(long seed)
{
    private ulong state = Mix((ulong)seed);

    public static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public int Below(int limit) => (int)(((Next() >> 32) * (ulong)limit) >> 32);

    /// <summary>From 0 up to 1.</summary>
    public double Unit() => (Next() >> 11) * (1.0 / (1UL << 53));

    private ulong Next() => Mix(state += 0x9E3779B97F4A7C15);
}
