namespace Taktwise.Search;

/// <summary>
/// Numbers each distinct state, and keeps a note on it. It compares whole states, so no proof rests on a hash.
/// </summary>
internal sealed class StateTable<TNote>(int words)
    where TNote : unmanaged
{
    // A record is a set and then its tag. A slot is half a hash and then 1 + the record's number.
    private readonly BlockList<ulong> records = new(words + 1);
    private readonly BlockList<TNote> notes = new(1);
    private ulong[] slots = new ulong[64];

    public int Count => records.Count;

    /// <summary>With room for the next doubling of the slots.</summary>
    public long Bytes => records.Bytes + notes.Bytes + (16L * slots.Length);

    public ReadOnlySpan<ulong> Set(int state) => records[state][..words];

    public ref TNote Note(int state) => ref notes.At(state);

    /// <returns>Whether the state is new, in which case the caller fills in its note.</returns>
    public bool Add(ReadOnlySpan<ulong> set, ulong tag, ulong hash, out int state)
    {
        var mask = slots.Length - 1;
        var high = hash >> 32;
        var slot = (int)high & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask)
        {
            state = (int)slots[slot] - 1;
            if (slots[slot] >> 32 == high && records[state][words] == tag && Set(state).SequenceEqual(set))
                return false;
        }

        state = records.Add();
        notes.Add();
        var record = records[state];
        set.CopyTo(record);
        record[words] = tag;
        slots[slot] = (high << 32) | (uint)(state + 1);
        if (Count > slots.Length / 8 * 5)
            Grow();
        return true;
    }

    private void Grow()
    {
        var grown = new ulong[slots.Length * 2];
        foreach (var entry in slots)
        {
            if (entry == 0)
                continue;
            var slot = (int)(entry >> 32) & (grown.Length - 1);
            while (grown[slot] != 0)
                slot = (slot + 1) & (grown.Length - 1);
            grown[slot] = entry;
        }

        slots = grown;
    }
}
