namespace Taktwise;

/// <summary>The most of each named quantity at one station.</summary>
internal sealed class QuantityLimitsRule() : AmountsRule<Line>("limits")
{
    public override string Title => "Limits per station";

    public override IReadOnlyDictionary<string, decimal> Of(Line owner) => owner.Limits;

    public override Line With(Line owner, IReadOnlyDictionary<string, decimal> value) => owner with { Limits = value };

    public override Line Merge(Line merged, Merging<Line> models) =>
        With(merged, Agreed(models, name => Sentence.Of($"the limit on {name:quantity}")));

    public override IEnumerable<RuleFact> Facts(Line line) =>
        line.Limits.Select(limit => new RuleFact($"Limit per station: {limit.Key}", Wording.Exact(limit.Value)));

    public override IEnumerable<Clause> Clauses(Line line) =>
        line.Limits.Select(
            (limit, k) =>
                new Clause(
                    this,
                    k,
                    ClauseReach.EveryStation,
                    $"a station's {limit.Key} is at most {Wording.Exact(limit.Value)}"
                )
        );

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        With(line, line.Limits.Where((_, k) => keeps(k)).ToDictionary());

    public override void Validate(Validation check)
    {
        if (!IsSet(check.Line))
            return;
        var quantities = check.Line.Tasks.SelectMany(task => task.Quantities.Keys).ToHashSet();
        foreach (var (name, cap) in check.Line.Limits)
        {
            check.Report(Key, $"The limit on {name:quantity}", Validation.NumberFault(cap));
            if (!quantities.Contains(name))
            {
                check.Fault(
                    FaultCode.NoEffect,
                    Key,
                    $"There is a limit on \"{name:quantity}\", but no task has that quantity. "
                        + $"Give it to the tasks, or remove the limit.{check.Suggest(name, quantities)}"
                );
            }
        }
    }
}
