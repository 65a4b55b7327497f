namespace Taktwise;

/// <summary>The rules on who mans a station, and how many do.</summary>
internal sealed class CrewChecks(Placement placement)
{
    private readonly Line line = placement.Index.Line;
    private readonly Workforce staff = placement.Index.Workforce;

    public IEnumerable<Breach> Breaches() =>
        line.Workers.Count == 0 ? Sizes() : [.. Sizes(), .. Attendance(), .. Abilities(), .. Pins()];

    private IEnumerable<Breach> Sizes()
    {
        foreach (var station in placement.Stations)
        {
            var most = line.MaxReplicas ?? station.CalledFor;
            var named = station.Assigned.Workers.Count;
            if (station.Replicas > most)
            {
                var message =
                    $"There are {Wording.Count(station.Replicas, "operator")} at {station.Label}, "
                    + $"but it may have only {Wording.Number(most)}.";
                yield return At(station, "maxReplicas", "too-many-replicas", message, amount: station.Replicas - most);
            }

            if (line.Workers.Count > 0 && named < station.Replicas)
            {
                var message =
                    named == 0
                        ? $"Nobody is at {station.Label}."
                        : $"There must be {station.Replicas} workers at {station.Label}, but it has only {named}.";
                yield return At(station, "workers", "too-few-workers", message, amount: station.Replicas - named);
            }
        }
    }

    private IEnumerable<Breach> Attendance()
    {
        var first = new Dictionary<int, Workload>();
        foreach (var station in placement.Stations)
        {
            foreach (var worker in station.Assigned.Workers)
            {
                var name = line.Workers[worker].Label;
                if (line.Workers[worker].Absent)
                    yield return At(
                        station,
                        "absent",
                        "worker-absent",
                        $"{name} is absent from {station.Label}.",
                        worker
                    );
                if (first.TryAdd(worker, station))
                    continue;
                var message = $"{name} is at both {first[worker].Label} and {station.Label}.";
                yield return At(station, "workers", "worker-twice", message, worker);
            }
        }
    }

    private IEnumerable<Breach> Abilities()
    {
        foreach (var station in placement.Stations)
        {
            foreach (var worker in station.Assigned.Workers)
            {
                foreach (var (task, _) in station.Assigned.Tasks.Where(entry => !staff.Can(worker, entry.Task)))
                    yield return Unable(station, worker, task);
            }
        }
    }

    private Breach Unable(Workload station, int worker, int task)
    {
        var name = line.Workers[worker].Label;
        var (id, skill) = (line.Tasks[task].Id, line.Tasks[task].Skill);
        if (staff.HasSkill(worker, task))
            return At(
                station,
                "cannot",
                "worker-cannot",
                $"{name} cannot do task {id}, at {station.Label}.",
                worker,
                id
            );
        var message = $"Task {id} calls for {skill}, which {name} at {station.Label} lacks.";
        return At(station, "skill", "skill-missing", message, worker, id);
    }

    private IEnumerable<Breach> Pins()
    {
        foreach (var index in staff.Present)
        {
            var worker = line.Workers[index];
            if (worker.Station is not { } position)
                continue;
            var side = line.IsSided ? worker.Side : null;
            var own = Array.Find(placement.Stations, station => station.Assigned.Workers.Contains(index));
            if (own?.Assigned.Position == position && (side is null || side == own.Side))
                continue;
            var pin = Wording.Station(position, side, line.NameOf(position));
            var instead = own is null ? "has no task there" : $"is at {own.Label}";
            yield return new("station", "worker-not-at-pin", $"{worker.Label} is pinned to {pin}, but {instead}.")
            {
                Position = position,
                Side = side,
                Worker = worker.Id,
            };
        }
    }

    private Breach At(
        Workload station,
        string rule,
        string code,
        string message,
        int? worker = null,
        string? task = null,
        int? amount = null
    ) =>
        new(rule, code, message)
        {
            Tasks = task is null ? [] : [task],
            Position = station.Assigned.Position,
            Side = station.Side,
            Worker = worker is { } index ? line.Workers[index].Id : null,
            Amount = amount,
        };
}
