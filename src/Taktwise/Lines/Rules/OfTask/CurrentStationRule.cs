namespace Taktwise;

/// <summary>Where a task is done today.</summary>
internal sealed class CurrentStationRule() : NumberRule<WorkTask>("currentStation")
{
    public override string Title => "today's station";

    public override string Help => "The position at which the task is done today.";

    public override bool IsDescriptive => true;

    public override bool IsWhole => true;

    public override decimal? Of(WorkTask owner) => owner.CurrentStation;

    public override WorkTask With(WorkTask owner, decimal? value) => owner with { CurrentStation = (int?)value };

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (owner.CurrentStation is < 1 or > Limits.Position)
        {
            check.Fault(
                FaultCode.UnknownPosition,
                Key,
                $"The current station of task {owner.Id:task} is {owner.CurrentStation:position}. "
                    + $"Positions count from 1, up to {Limits.Shown(Limits.Position)}.",
                index
            );
        }
    }
}
