namespace Taktwise;

/// <summary>The position that a worker is pinned to.</summary>
internal sealed class PinnedStationRule() : NumberRule<Worker>("station")
{
    public override string Title => "pinned to";

    public override string Name => "a worker's pinned station";

    public override string Help => "The position at which the worker must stand. Empty for any, or none.";

    public override bool IsWhole => true;

    public override decimal? Of(Worker owner) => owner.Station;

    public override Worker With(Worker owner, decimal? value) => owner with { Station = (int?)value };

    public override string? Show(Worker owner) => owner.Station is { } position ? $"pinned to {position}" : null;

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Workers pinned to a station", line.Workers.Count(IsSetOn));

    public override IEnumerable<Clause> Clauses(Line line) =>
        from entry in line.Workers.Index()
        where entry.Item is { Absent: false, Station: not null }
        let station = Wording.Station(entry.Item.Station!.Value, line.IsSided ? entry.Item.Side : null, null)
        select new Clause(this, entry.Index, ClauseReach.Group, $"{entry.Item.Label} is pinned to {station}");

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        line with
        {
            Workers = [.. line.Workers.Select((worker, k) => keeps(k) ? worker : Unpinned(worker))],
        };

    public override void Validate(Validation check, Worker owner, int index)
    {
        var last = check.Line.Stations.Count > 0 ? check.Line.Stations.Count : Limits.ListedPositions;
        if (owner.Station < 1 || owner.Station > last)
        {
            check.WorkerFault(
                FaultCode.UnknownPosition,
                Key,
                index,
                $"Worker {owner.Id:worker} is pinned to position {owner.Station:position}, "
                    + $"but positions run from 1 to {Limits.Shown(last)}."
            );
        }
    }

    private static Worker Unpinned(Worker worker) => worker with { Station = null, Side = null };
}
