namespace Taktwise.Search;

/// <summary>The order of the jobs, seen from one end of the line, with implied arcs dropped.</summary>
internal sealed class Precedence
{
    /// <param name="successors">Jobs are numbered so that every arc runs from a lower number to a higher.</param>
    public Precedence(IReadOnlyList<List<int>> successors)
    {
        var count = successors.Count;
        Next = new int[count][];
        Previous = new int[count][];
        Later = new ulong[count][];
        Earlier = new ulong[count][];
        var previous = new List<int>[count];
        for (var job = count - 1; job >= 0; job--)
        {
            previous[job] = [];
            var later = Later[job] = new ulong[Bits.WordsFor(count)];
            var direct = new List<int>();
            successors[job].Sort((a, b) => a - b);
            foreach (var next in successors[job])
            {
                if (later.Has(next))
                    continue;
                direct.Add(next);
                previous[next].Add(job);
                later.Add(next);
                later.UnionWith(Later[next]);
            }

            Next[job] = [.. direct];
        }

        for (var job = 0; job < count; job++)
        {
            Previous[job] = [.. previous[job]];
            var earlier = Earlier[job] = new ulong[Bits.WordsFor(count)];
            foreach (var before in Previous[job])
            {
                earlier.Add(before);
                earlier.UnionWith(Earlier[before]);
            }
        }

        Reverse = new Precedence(this);
    }

    private Precedence(Precedence forward)
    {
        Next = forward.Previous;
        Previous = forward.Next;
        Later = forward.Earlier;
        Earlier = forward.Later;
        Reverse = forward;
        IsReversed = true;
    }

    public int[][] Next { get; }

    public int[][] Previous { get; }

    /// <summary>For each job, all that come after it, directly or not.</summary>
    public ulong[][] Later { get; }

    public ulong[][] Earlier { get; }

    public Precedence Reverse { get; }

    public bool IsReversed { get; }

    /// <summary>The job at a place in an order that keeps every arc.</summary>
    public int InOrder(int place) => IsReversed ? Next.Length - 1 - place : place;
}
