namespace Taktwise;

/// <summary>The section or subassembly of a task, which polishing splits as seldom as it can.</summary>
internal sealed class SectionRule() : TextRule<WorkTask>("section")
{
    public override string Title => "section";

    public override string Help => "The section or subassembly. Its tasks are kept together where that costs nothing.";

    public override bool IsDescriptive => true;

    public override string? Of(WorkTask owner) => owner.Section;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Section = value };
}
