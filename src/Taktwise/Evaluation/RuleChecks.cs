namespace Taktwise;

/// <summary>The rules on where tasks may go. Each check yields one sentence for each breach.</summary>
internal sealed class RuleChecks(Placement placement)
{
    private readonly Line line = placement.Index.Line;

    public IEnumerable<string> BrokenRules() =>
    [
        .. EveryTaskOnce(), .. RealStations(), .. AllowedPlaces(), .. Precedence(),
        .. Together(), .. Apart(), .. Synchronous(), .. EquipmentKinds(), .. Limits(),
    ];

    private string Id(int task) => line.Tasks[task].Id;

    private IEnumerable<string> EveryTaskOnce() =>
        placement.IsComplete ? [] :
        Enumerable.Range(0, line.Tasks.Count).Where(task => placement[task] is null).Select(task => $"Task {Id(task)} has no station.")
            .Concat(placement.Repeated.Select(task => $"Task {Id(task)} is assigned more than once."));

    private IEnumerable<string> RealStations()
    {
        var taken = new HashSet<(int, int)>();
        var sides = Math.Max(1, line.SideNames.Count);
        foreach (var station in placement.Stations)
        {
            var (position, side, _) = station.Assigned;
            if (position < 1 || (line.Stations.Count > 0 && position > line.Stations.Count))
                yield return $"The line has no position {Wording.Number(position)}.";
            if (side < 0 || side >= sides)
                yield return $"The side of {station.Label} is not a side of the line.";
            if (!taken.Add((position, side)))
                yield return $"There is more than one {station.Label}.";
        }
    }

    private IEnumerable<string> AllowedPlaces()
    {
        for (var i = 0; i < line.Tasks.Count; i++)
        {
            if (placement[i] is not { } spot)
                continue;
            var task = line.Tasks[i];
            if (task.Stations.Count > 0 && !task.Stations.Contains(spot.Position))
                yield return $"Task {task.Id} is at {spot.Station.Label}, but is allowed only at {Wording.Positions(task.Stations)}.";
            if (task.Needs.Count > 0 && placement.Index.Site(spot.Position) is { } site && !task.Needs.All(site.Equipment.Contains))
                yield return $"Task {task.Id} needs {Wording.List(task.Needs.Except(site.Equipment))}, which {spot.Station.Label} lacks.";
            if (line.IsSided && task.Side is not null && task.Side != spot.Station.Side)
                yield return $"Task {task.Id} must be done on the {task.Side} side, but is at {spot.Station.Label}.";
            if (spot.Leg != Leg.Front && line.Layout != Layout.U)
                yield return $"Task {task.Id} is on a back leg, which only a U line has.";
        }
    }

    private IEnumerable<string> Precedence()
    {
        for (var task = 0; task < line.Tasks.Count; task++)
        {
            foreach (var before in placement.Index.Before[task])
            {
                if (placement[task] is not { } here || placement[before] is not { } there)
                    continue;
                var flow = there.Flow.CompareTo(here.Flow);
                if (flow > 0)
                    yield return $"Task {Id(task)} ({Where(here)}) must come after task {Id(before)}, which the product reaches later ({Where(there)}).";
                else if (flow == 0 && here.Station == there.Station && here.Turn < there.Turn)
                    yield return $"Task {Id(task)} must come after task {Id(before)}, but {here.Station.Label} does it first.";
            }
        }

        string Where(Placement.Spot spot) =>
            line.Layout != Layout.U ? spot.Station.Label : $"{spot.Station.Label}, {(spot.Leg == Leg.Back ? "back" : "front")} leg";
    }

    private IEnumerable<string> Together() =>
        from ids in line.Together
        let stations = placement.StationsOf(ids).ToList()
        where stations.Count > 1
        select $"Tasks {Wording.List(ids)} must share a station, but are at {Wording.List(stations.Select(station => station.Key.Label))}.";

    private IEnumerable<string> Apart() =>
        from ids in line.Apart
        from station in placement.StationsOf(ids)
        where station.Count() > 1
        select $"Tasks {Wording.Ids(line, station)} must be kept apart, but share {station.Key.Label}.";

    private IEnumerable<string> Synchronous() =>
        from pair in line.Synchronous.Select(placement.Index.Indexes)
        where placement[pair[0]] is not null && placement[pair[1]] is not null && !placement.Face(pair[0], pair[1])
        select $"Tasks {Wording.Ids(line, pair)} must start together on different sides of one position, "
            + $"but are at {Wording.List(pair.Select(task => placement[task]!.Value.Station.Label).Distinct())}.";

    private IEnumerable<string> EquipmentKinds() =>
        line.MaxEquipmentKinds is not { } most ? [] :
        from station in placement.Stations
        let kinds = station.Assigned.Tasks.SelectMany(entry => line.Tasks[entry.Task].Needs).Distinct().ToList()
        where kinds.Count > most
        select $"The tasks of {station.Label} need {Wording.List(kinds)}, but a station may have only {Wording.Count(most, "kind")} of equipment.";

    private IEnumerable<string> Limits() =>
        line.Limits.Count == 0 ? [] :
        from limit in line.Limits
        from station in placement.Stations
        let total = station.Assigned.Tasks.Sum(entry => line.Tasks[entry.Task].Quantities.GetValueOrDefault(limit.Key))
        where total > limit.Value
        select $"The {limit.Key} of {station.Label} adds up to {Wording.Exact(total)}, against a limit of {Wording.Exact(limit.Value)}.";
}
