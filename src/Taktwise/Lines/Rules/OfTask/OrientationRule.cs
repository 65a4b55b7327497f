namespace Taktwise;

/// <summary>How the product lies for a task. It binds only through <see cref="TurnTimeRule"/>.</summary>
internal sealed class OrientationRule() : TextRule<WorkTask>("orientation")
{
    public override string Title => "orientation";

    public override string Help => "How the product must lie, such as upside down. Empty for its usual way.";

    public override bool IsDescriptive => true;

    public override string? Of(WorkTask owner) => owner.Orientation;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Orientation = value };
}
