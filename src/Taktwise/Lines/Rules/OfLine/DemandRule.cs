namespace Taktwise;

/// <summary>The units wanted within the horizon.</summary>
internal sealed class DemandRule() : NumberRule<Line>("demand")
{
    public override string Help => "The units wanted within the horizon. Empty for the sum over the models.";

    public override RuleForm Form => RuleForm.Demand;

    public override decimal? Of(Line owner) => owner.Demand;

    public override Line With(Line owner, decimal? value) => owner with { Demand = value };

    /// <summary>Each model's demand takes the place of its line's.</summary>
    public override Line Merge(Line merged, Merging<Line> models) => merged;

    public override void Validate(Validation check) =>
        check.Report(
            Key,
            $"The demand",
            Validation.NumberFault(check.Line.Demand, positive: true, Limits.Demand, anyPlaces: true)
        );
}
