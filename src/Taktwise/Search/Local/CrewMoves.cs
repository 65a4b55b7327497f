namespace Taktwise.Search;

/// <summary>
/// Draws changes of who stands where: two workers swap, one joins or leaves a station, two crews trade places with
/// their jobs, two stations merge, or one splits. Jobs that a new crew cannot do go to a neighbour in the same change.
/// </summary>
internal sealed class CrewMoves(Allocation allocation, Neighbourhood neighbourhood, Change change, SplitMix random)
{
    private const int NearPositions = 3;
    private const int TriesPerMisfit = 4;

    // Of a hundred changes: those in which nobody comes back, and those in which the jobs go along.
    private const int OneWayShare = 30;
    private const int WithJobsShare = 15;

    // Of the others, where replicas are chosen: those that merge or split a station.
    private const int RegroupShare = 50;

    private readonly Manning manning = allocation.Manning!;
    private readonly StationLoad[] stations = allocation.Stations;

    /// <summary>Changes the station's crew. If it returns false, undo the change and then the manning.</summary>
    public bool Propose(int station)
    {
        var kind = random.Below(100);
        if (kind < WithJobsShare)
            return TradePlaces(station, Near(station));
        if (allocation.Problem.ChoosesReplicas && random.Below(100) < RegroupShare)
            return Regroup(station, Near(station));
        var workers = manning.Roster.Workers;
        var coming = workers[random.Below(workers.Length)];
        var other = manning.StationOf(coming);
        var here = manning.At(station);
        if (other == station)
            return Send(coming, Manning.Bench) && Settle(station, Manning.Bench);
        var isOneWay = here.Count == 0 || (kind < WithJobsShare + OneWayShare && manning.HasRoom(station));
        if (!isOneWay)
        {
            var going = here[random.Below(here.Count)];
            var roster = manning.Roster;
            if (roster.KindOf[going] == roster.KindOf[coming])
                return here.Count > 1 && Send(going, Manning.Bench) && Settle(station, Manning.Bench);
            if (!manning.MayStand(coming, station) || !Send(going, other))
                return false;
        }

        return Send(coming, station) && Settle(station, other);
    }

    private int Near(int station)
    {
        var position = (station / allocation.Sides) - NearPositions + random.Below((2 * NearPositions) + 1);
        var within = Math.Clamp(position, 0, allocation.Positions.Length - 1);
        return (within * allocation.Sides) + random.Below(allocation.Sides);
    }

    private bool Send(int worker, int station)
    {
        if (!manning.MayStand(worker, station))
            return false;
        manning.Move(worker, station);
        return true;
    }

    private bool TradePlaces(int one, int other)
    {
        if (one == other || stations[one].Count + stations[other].Count is 0 or > Change.MostJobs)
            return false;
        int[] first = [.. manning.At(one)];
        int[] second = [.. manning.At(other)];
        if (!first.All(worker => Send(worker, other)) || !second.All(worker => Send(worker, one)))
            return false;
        change.Touch(one);
        change.Touch(other);
        return neighbourhood.ProposeTrade(one, other);
    }

    // Moving a replica alone would overload the station that it leaves, so it takes its share of the jobs along.
    private bool Regroup(int from, int to)
    {
        var crew = manning.At(from);
        if (from == to || crew.Count == 0 || stations[from].Count == 0)
            return false;
        var leaving = 1 + random.Below(crew.Count);
        var share =
            leaving == crew.Count
                ? double.MaxValue
                : stations[from].Work * leaving / crew.Count * (0.5 + random.Unit());
        while (stations[to].Count == 0 && manning.At(to) is [.., var idle])
        {
            if (!Send(idle, Manning.Bench))
                return false;
        }

        for (; leaving > 0; leaving--)
        {
            if (!Send(crew[random.Below(crew.Count)], manning.HasRoom(to) ? to : Manning.Bench))
                return false;
        }

        change.Touch(from);
        change.Touch(to);
        return neighbourhood.ProposeHandover(from, to, share);
    }

    private bool Settle(int station, int other)
    {
        change.Touch(station);
        if (other != Manning.Bench)
            change.Touch(other);
        SendMisfitsAway(station);
        if (other != Manning.Bench)
            SendMisfitsAway(other);
        return true;
    }

    private void SendMisfitsAway(int station)
    {
        foreach (var job in stations[station].Jobs)
        {
            for (var tries = 0; tries < TriesPerMisfit && !stations[station].Allows(job); tries++)
            {
                if (neighbourhood.TryShiftAlone(job, neighbourhood.Destination(job)))
                    break;
            }
        }
    }
}
