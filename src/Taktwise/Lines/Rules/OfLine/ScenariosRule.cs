namespace Taktwise;

/// <summary>Other levels of demand to plan for.</summary>
internal sealed class ScenariosRule() : Rule<Line>("scenarios")
{
    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    public override bool IsSetOn(Line owner) => owner.Scenarios.Count > 0;

    public override string? Show(Line owner) =>
        Shown.Phrase(owner.Scenarios.Select(level => $"{level.Name} {Show(level)}"));

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        owner.Scenarios.Select(level => ($"Demand level {level.Name}", (string?)Show(level)));

    public override Line Merge(Line merged, Merging<Line> models)
    {
        if (models.All.Any(IsSetOn))
        {
            models.Fault(
                FaultCode.CannotMerge,
                $"Scenarios cannot be merged. Remove them, and give the merged line scenarios with a mix."
            );
        }

        return merged;
    }

    public override void Validate(Validation check)
    {
        var scenarios = check.Line.Scenarios;
        if (scenarios.Count == 0)
            return;
        foreach (var twins in scenarios.GroupBy(scenario => scenario.Name).Where(twins => twins.Count() > 1))
        {
            check.Fault(
                FaultCode.DuplicateId,
                Key,
                $"There is more than one {Term.Scenario} '{twins.Key:scenario}'. Give each its own name."
            );
        }

        foreach (var scenario in scenarios)
            Validate(check, scenario);
    }

    private void Validate(Validation check, Scenario scenario)
    {
        Sentence name = $"{Term.ScenarioFirst} '{scenario.Name:scenario}'";
        var mix = scenario.Mix.Values;
        if (scenario.Demand is null && scenario.Mix.Count == 0)
            check.Fault(FaultCode.NoDemand, Key, $"{name} has no demand. Give it a demand or a mix.");
        if (scenario.Demand <= 0 || scenario.Horizon <= 0 || mix.Any(demand => demand < 0))
            check.Fault(FaultCode.OutOfRange, Key, $"{name} needs a demand and a horizon above 0.");
        if (
            scenario.Demand > Limits.Demand
            || scenario.Horizon > Limits.Demand
            || mix.Any(demand => demand > Limits.Demand)
        )
        {
            var past = Limits.Passed(Limits.Demand, "as a demand or horizon");
            check.Fault(FaultCode.TooLarge, Key, $"{name} has {past} Use a larger unit.");
        }

        if (scenario.Mix.Count > 0 && !check.Models.SetEquals(scenario.Mix.Keys))
        {
            check.Fault(
                FaultCode.UnknownModel,
                Key,
                $"The mix of {Term.Scenario} '{scenario.Name:scenario}' must give a demand "
                    + $"for each of the line's models, and for no other."
            );
        }
    }

    private static string Show(Scenario level) =>
        Shown.Phrase(
            Shown.Number(level.Demand),
            Shown.Amounts(level.Mix),
            level.Horizon is null ? null : $"within {Shown.Number(level.Horizon)}"
        );
}
