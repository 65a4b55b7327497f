namespace Taktwise.Disassembly;

/// <summary>The cheapest plans so far, one for each sequence. Of equal ones, the earlier row comes first.</summary>
internal sealed class BestPlans(int places)
{
    public int Places => places;

    public List<Entry> Entries { get; } = [];

    /// <summary>No plan that the search has yet to see costs less.</summary>
    public Int128 Bound { get; set; } = Int128.MinValue;

    /// <summary>Whether no plan that the search has yet to see would get a place.</summary>
    public bool IsComplete { get; set; }

    public bool IsProved => IsComplete || (Entries.Count > 0 && Entries[0].Cost <= Bound);

    public bool Admits(Int128 cost, int row) => Entries.Count < places || Entries[^1].IsWorseThan(cost, row);

    public void Offer(Entry entry)
    {
        if (
            Entries.Find(other => other.Signature == entry.Signature) is { } same
            && !(same.IsWorseThan(entry.Cost, entry.Row) && Entries.Remove(same))
        )
            return;
        var place = Entries.FindIndex(other => other.IsWorseThan(entry.Cost, entry.Row));
        Entries.Insert(place < 0 ? Entries.Count : place, entry);
        if (Entries.Count > places)
            Entries.RemoveAt(places);
    }

    public sealed record Entry(Int128 Cost, int Row, ulong Signature, DisassemblyStep[] Steps)
    {
        public bool IsWorseThan(Int128 cost, int row) => cost < Cost || (cost == Cost && row < Row);
    }
}
