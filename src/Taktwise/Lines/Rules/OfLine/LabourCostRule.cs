namespace Taktwise;

/// <summary>The price of an operator's hour.</summary>
internal sealed class LabourCostRule() : NumberRule<Line>("labourCost")
{
    public override string Title => "Labour cost per hour";

    public override string Help => "What one operator costs for an hour, in any currency. It gives the cost per unit.";

    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    public override decimal? Of(Line owner) => owner.LabourCost;

    public override Line With(Line owner, decimal? value) => owner with { LabourCost = value };

    public override RuleField Field(Line line) => new(Title, Help) { Placeholder = "none" };

    public override IEnumerable<RuleFact> Facts(Line line) => Show(line) is { } price ? [new(Title, price)] : [];

    public override void Validate(Validation check)
    {
        var line = check.Line;
        check.Report(Key, $"The labour cost", Validation.NumberFault(line.LabourCost, positive: true));
        if (line.HasPrices && TimeUnit.SecondsIn(line.TimeUnit) is null)
            check.Fault(
                FaultCode.NoEffect,
                line.LabourCost is null ? "toolCosts" : Key,
                $"Prices are for an hour, so the cost per unit needs the line's time unit. Set it to s, min or h."
            );
    }
}
