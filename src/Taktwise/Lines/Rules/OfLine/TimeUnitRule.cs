namespace Taktwise;

/// <summary>The unit of every time.</summary>
internal sealed class TimeUnitRule() : TextRule<Line>("timeUnit")
{
    public override string Help => "The unit of every time, such as s or min.";

    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    public override string? Of(Line owner) => owner.TimeUnit;

    public override Line With(Line owner, string? value) => owner with { TimeUnit = value };
}
