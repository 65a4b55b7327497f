namespace Taktwise.Search;

/// <summary>
/// Remembers the least set-up time with which a set of jobs and the ends of its order were reached, while one station is
/// built. It forgets on a collision, and compares whole sets, so no proof rests on a hash.
/// </summary>
internal sealed class SequenceMemory(int words, int slotBits)
{
    private readonly ulong[] sets = new ulong[words << slotBits];
    private readonly (long Stamp, long Ends, long Setups)[] notes = new (long, long, long)[1 << slotBits];
    private long stamp;

    public void Forget() => stamp++;

    /// <returns>False if the same was reached before with no more set-up time.</returns>
    public bool Improves(ulong[] set, ulong hash, long ends, long setups)
    {
        var slot = (int)(SplitMix.Mix(hash + (ulong)ends) >> (64 - slotBits));
        var known = sets.AsSpan(slot * words, words);
        ref var note = ref notes[slot];
        if (note.Stamp == stamp && note.Ends == ends && note.Setups <= setups && known.SequenceEqual(set))
            return false;
        note = (stamp, ends, setups);
        set.CopyTo(known);
        return true;
    }
}
