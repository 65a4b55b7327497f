namespace Taktwise;

/// <summary>The longest that a station may need, whether it is given or follows from the horizon.</summary>
internal sealed class CycleTimeRule() : NumberRule<Line>("cycleTime")
{
    public override string Title => "Takt time";

    public override string Help => "No station may need longer. Give it to find the fewest operators.";

    public override RuleForm Form => RuleForm.Demand;

    public override decimal? Of(Line owner) => owner.CycleTime;

    public override Line With(Line owner, decimal? value) => owner with { CycleTime = value };

    public override string? Show(Line owner) => Shown.Number(owner.CycleLimit?.ToDecimal());

    public override void Validate(Validation check) =>
        check.Report(Key, $"The cycle time", Validation.NumberFault(check.Line.CycleTime, positive: true));

    public override IEnumerable<RuleFact> Facts(Line line) => Takt(line) is { } takt ? [new(Title, takt)] : [];

    public override IEnumerable<Clause> Clauses(Line line) =>
        Takt(line) is { } takt ? [new(this, 0, ClauseReach.Pace, $"the cycle time is {takt}")] : [];

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        keeps(0) ? line : line with { CycleTime = null, Horizon = null };

    private static string? Takt(Line line) => line.CycleLimit is { } takt ? Wording.Time(line, takt.ToDecimal()) : null;
}
