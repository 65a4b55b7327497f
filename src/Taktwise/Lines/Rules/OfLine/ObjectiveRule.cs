namespace Taktwise;

/// <summary>What is minimised.</summary>
internal sealed class ObjectiveRule() : ChoiceRule<Line>("objective")
{
    public static readonly string[] Names = ["operators", "cycle", "smooth", "cost"];

    public override string Help => "operators, cycle, smooth or cost. Empty for what the settings above imply.";

    public override RuleForm Form => RuleForm.Demand;

    public override string[] Words => Names;

    public override int? Of(Line owner) => (int?)owner.Objective;

    public override Line With(Line owner, int? value) => owner with { Objective = (Objective?)value };

    public override string? Show(Line owner) => Names[(int)owner.Goal];

    public override void Validate(Validation check)
    {
        if (!Enum.IsDefined(check.Line.Goal))
            check.Fault(FaultCode.UnknownChoice, Key, $"The objective must be operators, cycle, smooth or cost.");
    }
}
