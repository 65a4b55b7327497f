namespace Taktwise;

/// <summary>The text by which rules and results name a task.</summary>
internal sealed class TaskIdRule() : TextRule<WorkTask>("id")
{
    public override string Help => "Required. Any text; each task has its own.";

    public override bool IsDescriptive => true;

    public override string? Of(WorkTask owner) => owner.Id;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Id = value ?? "" };

    /// <summary>A comparison matches tasks by it.</summary>
    public override IEnumerable<(string Name, string? Value)> Inputs(WorkTask owner) => [];

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (string.IsNullOrWhiteSpace(owner.Id))
            check.Fault(FaultCode.NoId, Key, $"Task number {index + 1} has no id. Give it one.", index);
        else if (check.IndexOf[owner.Id] is var first && first != index)
            check.Fault(
                FaultCode.DuplicateId,
                Key,
                $"Two tasks have the id \"{owner.Id:task}\". Give each its own.",
                first,
                index
            );
    }
}
