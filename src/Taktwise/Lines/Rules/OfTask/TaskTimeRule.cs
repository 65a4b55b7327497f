namespace Taktwise;

/// <summary>How long a task takes: one time, or one for each model.</summary>
internal sealed class TaskTimeRule() : Rule<WorkTask>("time")
{
    public override string Title => "time";

    public override string Help => "Required, unless the task has a time for each model.";

    public override bool IsSetOn(WorkTask owner) => true;

    public override string? Show(WorkTask owner) =>
        owner.Time.PerModel is { } times ? Shown.Amounts(times) : Shown.Number(owner.Time.Longest);

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models) =>
        merged with
        {
            Time = new(models.Versions.ToDictionary(entry => entry.Model.Id, entry => entry.Version.Time.Longest)),
        };

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (owner.Time.PerModel is not { } times)
        {
            if (Validation.NumberFault(owner.Time.Longest) is { } fault)
                check.Report(Key, $"The time of task {owner.Id:task}", fault, index);
            return;
        }

        foreach (var (model, time) in times)
        {
            if (!check.Models.Contains(model))
            {
                check.Fault(
                    FaultCode.UnknownModel,
                    Key,
                    $"Task {owner.Id:task} has a time for \"{model:model}\", which is not among the line's models."
                        + $"{check.Suggest(model, check.Models)}",
                    index
                );
            }
            else if (Validation.NumberFault(time) is { } fault)
            {
                check.Report(Key, $"The time of task {owner.Id:task} for model {model:model}", fault, index);
            }
        }
    }
}
