using System.Numerics;
using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>Sets of jobs, a bit each.</summary>
internal static class Bits
{
    public static int WordsFor(int count) => (count + 63) >> 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(this ulong[] set, int job) => ((set[job >> 6] >> job) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(this ulong[] set, int job) => set[job >> 6] |= 1UL << job;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Remove(this ulong[] set, int job) => set[job >> 6] &= ~(1UL << job);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAll(this ulong[] set, int[] jobs)
    {
        foreach (var job in jobs)
        {
            if (!set.Has(job))
                return false;
        }

        return true;
    }

    public static void UnionWith(this ulong[] set, ulong[] other)
    {
        for (var word = 0; word < set.Length; word++)
            set[word] |= other[word];
    }

    public static void IntersectWith(this ulong[] set, ulong[] other)
    {
        for (var word = 0; word < set.Length; word++)
            set[word] &= other[word];
    }

    public static Members Jobs(this ulong[] set) => new(set);

    /// <summary>Walks a set in rising order without allocating.</summary>
    public struct Members(ulong[] set)
    {
        private int word = -1;
        private ulong rest;

        public int Current { get; private set; }

        public readonly Members GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (rest == 0)
            {
                if (++word == set.Length)
                    return false;
                rest = set[word];
            }

            Current = (word << 6) + BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
