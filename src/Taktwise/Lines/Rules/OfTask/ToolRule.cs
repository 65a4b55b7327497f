namespace Taktwise;

/// <summary>The hand tool that a task uses. It binds only through <see cref="ToolChangeTimeRule"/>.</summary>
internal sealed class ToolRule() : TextRule<WorkTask>("tool")
{
    public override string Title => "tool";

    public override string Help => "A hand tool, which any station can be given. Changing it may take time.";

    public override bool IsDescriptive => true;

    public override string? Of(WorkTask owner) => owner.Tool;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Tool = value };
}
