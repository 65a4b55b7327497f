namespace Taktwise;

/// <summary>What a task is called.</summary>
internal sealed class TaskNameRule() : TextRule<WorkTask>("name")
{
    public override string Title => "name";

    public override string Help => "What reports call the task.";

    public override bool IsDescriptive => true;

    public override string? Of(WorkTask owner) => owner.Name;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Name = value };

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models) =>
        With(merged, models.All.Select(Of).FirstOrDefault(name => name is not null));
}
