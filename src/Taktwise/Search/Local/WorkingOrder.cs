namespace Taktwise.Search;

/// <summary>
/// Orders one station of a straight or U line with set-up times. Those of its jobs that stay keep their order, and each
/// newcomer takes its cheapest turn. A job that is moved within the station takes a run of its followers elsewhere.
/// </summary>
internal sealed class WorkingOrder(Allocation allocation, int[] turns)
{
    /// <summary>The turn of a job that has had none yet.</summary>
    public const int NoTurn = -1;

    private const int LongestRun = 3;

    private readonly SetupTable table = allocation.Problem.Setups!;
    private readonly Precedence order = allocation.Problem.Order;
    private readonly Place[] places = allocation.Places;
    private readonly int[] jobs = new int[allocation.Problem.Count];
    private readonly int[] newcomers = new int[allocation.Problem.Count];
    private int count;

    /// <summary>The last order that was made.</summary>
    public ReadOnlySpan<int> Jobs => jobs.AsSpan(0, count);

    /// <summary>Its set-up time, in the table's unit.</summary>
    public long Setups =>
        table.Total(Jobs) + (count > 0 && places[jobs[0]].Leg != places[jobs[count - 1]].Leg ? 2 * table.Crossing : 0);

    /// <param name="station">The station to order.</param>
    /// <param name="moved">The jobs that have moved; none when the station is ordered for the first time.</param>
    /// <param name="random">Picks the run.</param>
    public void Make(int station, ReadOnlySpan<Relocation> moved, SplitMix random)
    {
        count = 0;
        var waiting = 0;
        var shaken = -1;
        foreach (var job in allocation.Stations[station].Jobs)
        {
            var isNew = turns[job] == NoTurn;
            foreach (ref readonly var relocation in moved)
            {
                isNew |= relocation.Job == job & relocation.From != relocation.To;
                shaken = relocation.Job == job & relocation.From == relocation.To ? job : shaken;
            }

            if (isNew)
                newcomers[waiting++] = job;
            else
                Keep(job);
        }

        if (moved.IsEmpty)
            waiting = DropMisplaced(waiting);
        for (var place = 0; place < waiting; place++)
            Insert(newcomers.AsSpan(place, 1), NoTurn);
        if (shaken >= 0)
            Shake(Jobs.IndexOf(shaken), random);
    }

    private void Keep(int job)
    {
        var turn = count++;
        for (; turn > 0 && turns[jobs[turn - 1]] > turns[job]; turn--)
            jobs[turn] = jobs[turn - 1];
        jobs[turn] = job;
    }

    // A start's order may break precedence, or come from several stations.
    private int DropMisplaced(int waiting)
    {
        var all = count;
        count = 0;
        for (var turn = 0; turn < all; turn++)
        {
            var job = jobs[turn];
            if (Window([job]).Last == count)
                jobs[count++] = job;
            else
                newcomers[waiting++] = job;
        }

        return waiting;
    }

    private void Shake(int turn, SplitMix random)
    {
        var length = 1;
        var most = Math.Min(1 + random.Below(random.Below(4) == 0 ? count : LongestRun), count - turn);
        while (length < most && places[jobs[turn + length]].Leg == places[jobs[turn]].Leg)
            length++;
        var run = newcomers.AsSpan(0, length);
        jobs.AsSpan(turn, length).CopyTo(run);
        jobs.AsSpan(turn + length, count - turn - length).CopyTo(jobs.AsSpan(turn));
        count -= length;
        Insert(run, turn);
    }

    private void Insert(ReadOnlySpan<int> run, int avoided)
    {
        var (first, last) = Window(run);
        var best = avoided == NoTurn ? first : avoided;
        var least = long.MaxValue;
        for (var turn = first; turn <= last; turn++)
        {
            var detour = table.Detour(Jobs, turn, run[0], run[^1]);
            if (detour < least && turn != avoided)
            {
                best = turn;
                least = detour;
            }
        }

        jobs.AsSpan(best, count - best).CopyTo(jobs.AsSpan(best + run.Length));
        run.CopyTo(jobs.AsSpan(best));
        count += run.Length;
    }

    // The turns that keep precedence, and the front leg before the back.
    private (int First, int Last) Window(ReadOnlySpan<int> run)
    {
        var first = 0;
        var last = count;
        foreach (var job in run)
        {
            var earlier = order.Earlier[job];
            var later = order.Later[job];
            var leg = places[job].Leg;
            for (var turn = 0; turn < count; turn++)
            {
                var other = jobs[turn];
                if (earlier.Has(other) || places[other].Leg < leg)
                    first = Math.Max(first, turn + 1);
                else if (later.Has(other) || places[other].Leg > leg)
                    last = Math.Min(last, turn);
            }
        }

        return (first, last);
    }
}
