namespace Taktwise;

/// <summary>Whether a worker is away.</summary>
internal sealed class AbsentRule() : Rule<Worker>("absent")
{
    public override string Help => "Whether the worker is away, and so takes no station.";

    public override bool IsSetOn(Worker owner) => owner.Absent;

    public override string? Show(Worker owner) => owner.Absent ? Key : null;

    public override Worker Merge(Worker merged, Merging<Worker> models) =>
        merged with
        {
            Absent = models.All.Any(IsSetOn),
        };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        IsSet(line) ? [new("Absent", Wording.People(line.Workers.Where(IsSetOn)))] : [];

    public override IEnumerable<Clause> Clauses(Line line) =>
        from entry in line.Workers.Index()
        where entry.Item.Absent
        select new Clause(this, entry.Index, ClauseReach.Headcount, $"{entry.Item.Label} is absent");

    // Someone who is called in must not bring a pin along, or relaxing would rule balances out.
    public override Line Relax(Line line, Func<int, bool> keeps) =>
        line with
        {
            Workers = [.. line.Workers.Select((worker, k) => keeps(k) || !worker.Absent ? worker : CalledIn(worker))],
        };

    private static Worker CalledIn(Worker worker) => worker with { Absent = false, Station = null, Side = null };
}
