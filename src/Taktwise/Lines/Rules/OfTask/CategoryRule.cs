namespace Taktwise;

/// <summary>Whether a task adds value.</summary>
internal sealed class CategoryRule() : ChoiceRule<WorkTask>("category")
{
    public static readonly string[] Names = ["value-added", "non-value-added", "waste"];

    public override string Title => "category";

    public override string Help => "value-added, non-value-added or waste.";

    public override bool IsDescriptive => true;

    public override string[] Words => Names;

    public override int? Of(WorkTask owner) => (int?)owner.Category;

    public override WorkTask With(WorkTask owner, int? value) => owner with { Category = (WorkCategory?)value };
}
