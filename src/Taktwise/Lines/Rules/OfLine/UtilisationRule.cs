namespace Taktwise;

/// <summary>The share of the cycle time that a station may need: see <see cref="Line.CycleLimit"/>.</summary>
internal sealed class UtilisationRule() : LimitRule("utilisation")
{
    public override string Title => "Target utilisation";

    public override string Help => "The share of the takt, such as 0.9, that a station may need at most.";

    public override RuleForm Form => RuleForm.Demand;

    protected override ClauseReach Reach => ClauseReach.Pace;

    public override decimal? Of(Line owner) => owner.Utilisation;

    public override Line With(Line owner, decimal? value) => owner with { Utilisation = value };

    public override void Validate(Validation check) =>
        check.Report(Key, $"The utilisation", Validation.ShareFault(check.Line.Utilisation));

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Of(line) is { } share ? [new(Title, Wording.Percent(share), Remark(line, share))] : [];

    public override IEnumerable<Clause> Clauses(Line line) => line.Pace is null ? [] : base.Clauses(line);

    protected override string ClauseText(decimal value) =>
        $"a station needs at most {Wording.Percent(value)} of the cycle time";

    private static string Remark(Line line, decimal share) =>
        line.CycleLimit is { } limit ? $"No station may need more than {Wording.Time(line, limit)}"
        : line.Takt is { } takt ? $"{Wording.Time(line, takt * share)} at the takt; not a limit on this balance"
        : "No effect without a takt";
}
