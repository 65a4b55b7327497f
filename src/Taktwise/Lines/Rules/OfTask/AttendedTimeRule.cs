namespace Taktwise;

/// <summary>How long a task that runs by itself keeps the operator busy.</summary>
internal sealed class AttendedTimeRule() : NumberRule<WorkTask>("attendedTime")
{
    public override string Title => "attended time";

    public override string Help => "For a task that runs by itself: how long it keeps the operator busy.";

    public override decimal? Of(WorkTask owner) => owner.AttendedTime;

    public override WorkTask With(WorkTask owner, decimal? value) => owner with { AttendedTime = value };

    /// <summary>One attended time serves all models, so it must leave each model's busy time as it was.</summary>
    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models)
    {
        if (!models.All.Any(IsSetOn))
            return merged;
        var most = models.All.Max(Busy);
        if (models.All.Any(task => Math.Min(most, task.Time.Longest) != Busy(task)))
        {
            models.Fault(
                FaultCode.ModelsDisagree,
                $"The models give task {merged.Id:task} different attended times, but a task can have only one. "
                    + $"Make them agree."
            );
        }

        return With(merged, most);
    }

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (Validation.NumberFault(owner.AttendedTime) is { } fault)
            check.Report(Key, $"The attended time of task {owner.Id:task}", fault, index);
    }

    private static decimal Busy(WorkTask task) => Math.Min(task.Time.Longest, task.AttendedTime ?? decimal.MaxValue);
}
