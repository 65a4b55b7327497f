namespace Taktwise;

/// <summary>Whether every model, or only their mix, must fit the cycle time.</summary>
internal sealed class ModelCapacityRule() : ChoiceRule<Line>("capacity")
{
    public static readonly string[] Names = ["every-model", "average"];

    public override string Title => "Must fit the cycle";

    public override string Name => "capacity average";

    public override string Help => "every-model, or average to hold only the mix of models to the cycle time.";

    public override RuleForm Form => RuleForm.Demand;

    public override string[] Words => Names;

    public override int? Of(Line owner) => owner.Capacity == CapacityRule.EveryModel ? null : (int)owner.Capacity;

    public override Line With(Line owner, int? value) => owner with { Capacity = (CapacityRule)(value ?? 0) };

    public override bool Binds(Line line) => IsSet(line) && line.Models.Count > 1;

    public override string Show(Line owner) => IsSetOn(owner) ? "the average model" : "every model";

    /// <summary>The stricter rule wins.</summary>
    public override Line Merge(Line merged, Merging<Line> models) =>
        merged with
        {
            Capacity = models.All.All(IsSetOn) ? CapacityRule.Average : CapacityRule.EveryModel,
        };

    public override IEnumerable<RuleFact> Facts(Line line) => line.Models.Count > 1 ? [new(Title, Show(line))] : [];

    public override void Validate(Validation check)
    {
        if (!Enum.IsDefined(check.Line.Capacity))
            check.Fault(FaultCode.UnknownChoice, Key, $"The capacity must be every-model or average.");
    }
}
