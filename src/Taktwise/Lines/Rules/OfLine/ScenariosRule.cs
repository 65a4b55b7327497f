namespace Taktwise;

/// <summary>Other levels of demand to plan for.</summary>
internal sealed class ScenariosRule() : Rule<Line>("scenarios")
{
    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    public override bool IsSetOn(Line owner) => owner.Scenarios.Count > 0;

    public override string? Show(Line owner) => Shown.Phrase(owner.Scenarios.Select(level => $"{level.Name} {Show(level)}"));

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        owner.Scenarios.Select(level => ($"Demand level {level.Name}", (string?)Show(level)));

    public override Line Merge(Line merged, Merging<Line> models)
    {
        if (models.All.Any(IsSetOn))
        {
            models.Fault(
                FaultCode.CannotMerge,
                $"Scenarios cannot be merged. Remove them, and give the merged line scenarios with a mix.");
        }

        return merged;
    }

    public override void Validate(Validation check)
    {
        if (!IsSet(check.Line))
            return;
        foreach (var fault in Scenario.Faults(check.Line))
            check.Add(fault with { Key = Key });
    }

    private static string Show(Scenario level) => Shown.Phrase(
        Shown.Number(level.Demand),
        Shown.Amounts(level.Mix),
        level.Horizon is null ? null : $"within {Shown.Number(level.Horizon)}");
}
