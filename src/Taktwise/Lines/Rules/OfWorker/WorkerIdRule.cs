namespace Taktwise;

/// <summary>The text by which results name a worker.</summary>
internal sealed class WorkerIdRule() : TextRule<Worker>("id")
{
    public override string Help => "Required. Each worker's own.";

    public override bool IsDescriptive => true;

    public override string? Of(Worker owner) => owner.Id;

    public override Worker With(Worker owner, string? value) => owner with { Id = value ?? "" };

    public override void Validate(Validation check, Worker owner, int index)
    {
        if (string.IsNullOrWhiteSpace(owner.Id))
            check.WorkerFault(FaultCode.NoId, Key, index, $"A worker has no id. Give each one.");
        else if (check.Line.Workers.Take(index).Any(other => other.Id == owner.Id))
            check.WorkerFault(
                FaultCode.DuplicateId,
                Key,
                index,
                $"Two workers have the id \"{owner.Id:worker}\". Give each their own."
            );
    }
}
