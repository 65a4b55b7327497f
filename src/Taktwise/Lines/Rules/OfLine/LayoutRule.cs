namespace Taktwise;

/// <summary>The shape of the line.</summary>
internal sealed class LayoutRule() : ChoiceRule<Line>("layout")
{
    public static readonly string[] Names = ["straight", "u", "two-sided", "multi-sided"];

    public override string Help => "straight, u, two-sided or multi-sided.";

    public override string[] Words => Names;

    public override int? Of(Line owner) => owner.Layout == Layout.Straight ? null : (int)owner.Layout;

    public override Line With(Line owner, int? value) => owner with { Layout = (Layout)(value ?? 0) };

    public override string? Stated(Line owner) => Names[(int)owner.Layout];

    public override void Validate(Validation check)
    {
        if (!Enum.IsDefined(check.Line.Layout))
            check.Fault(FaultCode.UnknownChoice, Key, $"The layout must be straight, u, two-sided or multi-sided.");
    }
}
