namespace Taktwise;

/// <summary>How often a task is done for one unit.</summary>
internal sealed class FrequencyRule() : NumberRule<WorkTask>("frequency")
{
    public override string Title => "frequency";

    public override string Help => "How often the task is done for one unit: 4, or 0.25 for every fourth. Empty is 1.";

    public override decimal? Of(WorkTask owner) => owner.Frequency;

    public override WorkTask With(WorkTask owner, decimal? value) => owner with { Frequency = value };

    public override bool Binds(Line line) => line.Tasks.Any(task => task.Frequency is not (null or 1));

    // A model that gives none does the task once, which another frequency contradicts.
    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models)
    {
        models.Agreed(this, task => Shown.Number(task.Frequency ?? 1));
        return With(merged, models.All.Max(Of));
    }

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (owner.Frequency is not { } frequency)
            return;
        if (Validation.NumberFault(frequency, most: Limits.Frequency) is { } fault)
        {
            check.Report(Key, $"The frequency of task {owner.Id:task}", fault, index);
            return;
        }

        // A time that is too long by itself has a fault of its own.
        var longest = Math.Max(owner.Time.Longest, owner.StandardDeviation ?? 0);
        if (longest is > 0 and <= Limits.Time && longest * frequency > Limits.Time)
        {
            check.Fault(
                FaultCode.OutOfRange,
                Key,
                $"The time of task {owner.Id:task}, times its frequency, is more than {Limits.Shown(Limits.Time)}. "
                    + $"Use a larger time unit.",
                index
            );
        }
    }
}
