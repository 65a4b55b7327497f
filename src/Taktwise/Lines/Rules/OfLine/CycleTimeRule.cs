namespace Taktwise;

/// <summary>The longest that a station may need, whether it is given or follows from the horizon.</summary>
internal sealed class CycleTimeRule() : NumberRule<Line>("cycleTime")
{
    private const string LimitTitle = "Cycle time at most";

    public override string Title => "Takt time";

    public override string Help => "No station may need longer. Give it to find the fewest operators.";

    public override RuleForm Form => RuleForm.Demand;

    public override decimal? Of(Line owner) => owner.CycleTime;

    public override Line With(Line owner, decimal? value) => owner with { CycleTime = value };

    public override string? Show(Line owner) => Shown.Number(owner.Pace?.ToDecimal());

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        [
            (Title, Shown.Number(owner.Takt?.ToDecimal())),
            (LimitTitle, owner.Pace == owner.Takt ? null : Show(owner)),
            (
                "Takt is a limit",
                owner.Takt is null ? null
                : owner.Pace <= owner.Takt ? "yes"
                : "no"
            ),
        ];

    public override void Validate(Validation check) =>
        check.Report(Key, $"The cycle time", Validation.NumberFault(check.Line.CycleTime, positive: true));

    public override IEnumerable<RuleFact> Facts(Line line)
    {
        if (line.Takt is not { } takt)
            yield break;
        var (shown, limit) = Wording.Times(line, takt, line.Pace ?? takt);
        var source =
            line is { TargetTakt: null, WorkingTime: { } time, Wanted: { } units } && time / units == takt
                ? $"{Wording.Time(line, time)} for {Wording.Number(units)} units"
                : null;
        var remark = Shown.Phrase(source, line.Pace <= takt ? null : "not a limit on this balance");
        yield return new(Title, shown, remark.Length == 0 ? null : Wording.Capitalised(remark));
        if (line.Pace is { } pace && pace != takt)
            yield return new(LimitTitle, limit);
    }

    public override IEnumerable<Clause> Clauses(Line line) =>
        line.Pace is { } pace ? [new(this, 0, ClauseReach.Pace, $"the cycle time is {Wording.Time(line, pace)}")] : [];

    public override Line Relax(Line line, Func<int, bool> keeps) => keeps(0) ? line : line.Unpaced();
}
