namespace Taktwise;

/// <summary>The share of the shortest cycle time that the secondary goals may use up.</summary>
internal sealed class SpendRule() : NumberRule<Line>("spend")
{
    public override string Title => "Cycle time to spend";

    public override string Help =>
        "The share, such as 0.03, by which the cycle may pass the shortest one where that keeps related work together.";

    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    public override decimal? Of(Line owner) => owner.Spend;

    public override Line With(Line owner, decimal? value) => owner with { Spend = value };

    public override RuleField Field(Line line) =>
        new(Title, "How much longer than the shortest the cycle may be, where that keeps related work together.")
        {
            Placeholder = "none",
            Unit = "%",
            Scale = 100,
            Least = 0,
            Most = 100,
        };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Of(line) is { } share ? [new(Title, Wording.Percent(share))] : [];

    public override void Validate(Validation check) =>
        check.Report(
            Key,
            $"The share of the cycle time to spend",
            check.Line.Spend is (< 0 or > 1) and var share
                ? new(FaultCode.OutOfRange, $"is {share:given}. It must be from 0 to 1, such as 0.03 for 3%.")
                : Validation.NumberFault(check.Line.Spend)
        );
}
