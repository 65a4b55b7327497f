using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>
/// A few relocations that are judged together. The jobs have their new places at once, but the stations learn of them
/// only on <see cref="Apply"/>, because most changes can be turned down from the times alone.
/// </summary>
internal sealed class Change(Allocation allocation)
{
    public const int MostJobs = 32;

    // Two for each job, and two whose workers change.
    public const int MostStations = (2 * MostJobs) + 2;

    private readonly Relocation[] relocations = new Relocation[MostJobs];
    private readonly int[] stations = new int[MostStations];
    private readonly int[] positions = new int[MostStations];
    private readonly Place[] places = allocation.Places;
    private readonly (int First, int Last)[] ranges =
    [
        .. Enumerable.Range(0, allocation.Places.Length).Select(allocation.Range),
    ];
    private int count;
    private int stationCount;
    private int positionCount;
    private bool isApplied;

    public ReadOnlySpan<Relocation> Relocations => relocations.AsSpan(0, count);

    /// <summary>The relocations that the stations have not learnt of yet.</summary>
    public ReadOnlySpan<Relocation> Pending => isApplied ? [] : Relocations;

    /// <summary>The stations that lose or gain a job.</summary>
    public ReadOnlySpan<int> Stations => stations.AsSpan(0, stationCount);

    /// <summary>The positions of <see cref="Stations"/>.</summary>
    public ReadOnlySpan<int> Positions => positions.AsSpan(0, positionCount);

    /// <summary>See <see cref="Allocation.Range"/>, as it was before this change.</summary>
    public (int First, int Last) Range(int job) => ranges[job];

    /// <returns>False if the change is full, or has the job already.</returns>
    public bool Add(int job, in Place to)
    {
        if (count == MostJobs || Has(job))
            return false;
        var from = places[job];
        relocations[count++] = new(job, from, to);
        places[job] = to;
        Touch(from);
        Touch(to);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int job)
    {
        foreach (ref readonly var relocation in Relocations)
        {
            if (relocation.Job == job)
                return true;
        }

        return false;
    }

    /// <summary>Counts a station among those to judge, because its workers have changed.</summary>
    public void Touch(int station) => Touch(new Place(station, station / allocation.Sides, 0, 0));

    /// <summary>Whether the change leaves the station with no job.</summary>
    public bool Empties(int station)
    {
        var left = allocation.Stations[station].Count;
        foreach (ref readonly var relocation in Pending)
            left += (relocation.To.Station == station ? 1 : 0) - (relocation.From.Station == station ? 1 : 0);
        return left == 0;
    }

    /// <summary>Before <see cref="Apply"/>: the work that the station will have.</summary>
    public double WorkAfter(int station)
    {
        var work = allocation.Stations[station].Work;
        foreach (ref readonly var relocation in Relocations)
        {
            var sign = (relocation.To.Station == station ? 1 : 0) - (relocation.From.Station == station ? 1 : 0);
            work += sign * allocation.Stations[station].Table.Work[relocation.Job];
        }

        return work;
    }

    public void Apply()
    {
        foreach (ref readonly var relocation in Relocations)
        {
            allocation.Remove(relocation.Job, relocation.From);
            allocation.Add(relocation.Job, relocation.To);
        }

        isApplied = true;
    }

    /// <summary>Orders the work of the touched positions anew, where the order matters.</summary>
    public void Sequence(SplitMix random)
    {
        if (allocation.Sequencer is not { } sequencer)
            return;
        foreach (var position in Positions)
            sequencer.Sequence(position, Relocations, random);
    }

    /// <summary>Makes an applied change final.</summary>
    public void Keep()
    {
        foreach (ref readonly var relocation in Relocations)
        {
            foreach (var before in allocation.Problem.Order.Previous[relocation.Job])
                ranges[before] = allocation.Range(before);
            foreach (var next in allocation.Problem.Order.Next[relocation.Job])
                ranges[next] = allocation.Range(next);
        }

        allocation.Sequencer?.Keep();
        Clear();
    }

    public void Undo()
    {
        foreach (ref readonly var relocation in Relocations)
        {
            places[relocation.Job] = relocation.From;
            if (!isApplied)
                continue;
            allocation.Remove(relocation.Job, relocation.To);
            allocation.Add(relocation.Job, relocation.From);
        }

        if (isApplied)
            allocation.Sequencer?.Undo();
        Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(int[] list, ref int length, int item)
    {
        for (var index = 0; index < length; index++)
        {
            if (list[index] == item)
                return;
        }

        list[length++] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(in Place place)
    {
        Note(stations, ref stationCount, place.Station);
        Note(positions, ref positionCount, place.Position);
    }

    private void Clear()
    {
        count = 0;
        stationCount = 0;
        positionCount = 0;
        isApplied = false;
    }
}
