namespace Taktwise;

/// <summary>
/// A number from which the takt follows. No method need know it: whatever binds is in <see cref="Line.CycleLimit"/>.
/// </summary>
internal abstract class TaktPartRule(string key) : NumberRule<Line>(key)
{
    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;
}
