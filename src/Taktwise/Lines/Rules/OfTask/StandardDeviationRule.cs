namespace Taktwise;

/// <summary>The spread of a task's time. It binds only through the line's confidence.</summary>
internal sealed class StandardDeviationRule() : NumberRule<WorkTask>("standardDeviation")
{
    public override string Title => "standard deviation";

    public override string Help => "The spread of the task's time.";

    public override bool IsDescriptive => true;

    public override decimal? Of(WorkTask owner) => owner.StandardDeviation;

    public override WorkTask With(WorkTask owner, decimal? value) => owner with { StandardDeviation = value };

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models) => With(merged, models.All.Max(Of));

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (Validation.NumberFault(owner.StandardDeviation, anyPlaces: true) is { } fault)
            check.Report(Key, $"The standard deviation of task {owner.Id:task}", fault, index);
    }
}
