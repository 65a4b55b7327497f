namespace Taktwise.CpSat.Staffing;

/// <summary>Builds a lineup without rings from any shares, with no loss of output.</summary>
internal sealed class RingBreaker(Lineup lineup)
{
    private readonly Dictionary<(int Person, int Op), double> shares = [];
    private readonly Dictionary<PersonKind, int> hired = [];

    public Lineup Lineup => lineup;

    /// <summary>Gives these shares to the next person of a kind.</summary>
    public void Add(PersonKind kind, IEnumerable<(int Op, double Share)> own)
    {
        hired[kind] = hired.GetValueOrDefault(kind) + 1;
        var person = Array.IndexOf(lineup.People, kind) + hired[kind] - 1;
        foreach (var (op, share) in own)
        {
            var way = Way(op, person, from: -1);
            shares[(person, op)] = Math.Max(0, share);
            lineup.Give(person, [.. lineup.OperationsOf(person), op]);
            if (way is not null)
                Break([(person, op), .. way]);
        }
    }

    /// <summary>The links from a person to an operation, if they are in one group.</summary>
    private List<(int Person, int Op)>? Way(int op, int goal, int from)
    {
        foreach (var person in lineup.Crews[op].Where(person => person != from))
        {
            if (person == goal)
                return [(person, op)];
            foreach (var next in lineup.OperationsOf(person))
            {
                if (next != op && Way(next, goal, person) is { } way)
                    return [.. way, (person, next), (person, op)];
            }
        }

        return null;
    }

    // The links alternate: a person takes more of one operation, and gives up as much time on the next, which the next
    // person makes up. One way round the ring or the other, the first operation is left no worse off.
    private void Break(List<(int Person, int Op)> ring)
    {
        var changes = new double[ring.Count];
        var taken = 1.0;
        for (var k = 0; k < ring.Count; k += 2)
        {
            var times = lineup.People[ring[k].Person].Times;
            changes[k] = taken;
            taken *= times[ring[k].Op] / times[ring[k + 1].Op];
            changes[k + 1] = -taken;
        }

        var way = taken <= 1 ? 1 : -1;
        var (step, emptied) = ring.Zip(changes)
            .Where(link => way * link.Second < 0)
            .Min(link => (shares[link.First] / Math.Abs(link.Second), link.First));
        foreach (var (link, change) in ring.Zip(changes))
            shares[link] = Math.Max(0, shares[link] + (way * step * change));
        lineup.Take(emptied.Person, emptied.Op);
    }
}
