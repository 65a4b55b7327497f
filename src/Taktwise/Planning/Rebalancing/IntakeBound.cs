using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>
/// A lower limit on moves from the work that must go somewhere. A station that takes no task in holds at most what it
/// has; one that does holds at most a full cycle, and costs a move. So a full line must spread a closed station's work
/// widely.
/// </summary>
internal sealed class IntakeBound(MoveSearch search, PartialLine line)
{
    private readonly Problem problem = search.Today.Problem;
    private readonly int sides = search.Today.Sides;
    private readonly long capacity = line.LargestCapacity;
    private long[] held = [];

    /// <summary>The fewest stations that must take in one of the jobs that are not placed yet.</summary>
    /// <param name="homes">Each job's station today.</param>
    /// <param name="mayStay">The jobs not yet placed that may still keep it.</param>
    public int Fewest(Posting[] homes, bool[] mayStay)
    {
        if (search.Cycle is null || problem.ReplicaLevels is not [1])
            return 0;
        var count = line.Positions.Count * sides;
        if (held.Length < count)
            held = new long[2 * count];
        var fewest = 0;
        for (var model = 0; model < problem.Models; model++)
        {
            var loads = held.AsSpan(0, count);
            loads.Clear();
            long work = 0;
            for (var job = 0; job < homes.Length; job++)
            {
                var time = problem.Jobs[job].Times[model];
                var posting = mayStay[job] ? homes[job] : line.Postings[job];
                work += time;
                if (posting.Position is not null)
                    loads[(posting.Position.Rank * sides) + posting.Side] += time;
            }

            fewest = Math.Max(fewest, Takers(loads, work));
        }

        return fewest;
    }

    /// <summary>Keeps the fullest stations as they are, and lets the emptiest take in first.</summary>
    private int Takers(Span<long> loads, long work)
    {
        loads.Sort();
        var kept = loads[Math.Max(0, loads.Length - search.Operators)..];
        var unopened = search.Operators - kept.Length;
        long room = 0;
        foreach (var load in kept)
            room += Math.Min(load, capacity);
        var takers = 0;
        for (; room < work && takers < Math.Min(search.Operators, problem.Count); takers++)
            room += takers < unopened ? capacity : Math.Max(0, capacity - kept[takers - unopened]);
        return takers;
    }
}
