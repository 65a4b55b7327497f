namespace Taktwise;

/// <summary>Where a worker stands today.</summary>
internal sealed class WorkerStationRule() : NumberRule<Worker>("currentStation")
{
    public override string Title => "today's station";

    public override string Help => "The position at which the worker stands today.";

    public override bool IsDescriptive => true;

    public override bool IsWhole => true;

    public override decimal? Of(Worker owner) => owner.CurrentStation;

    public override Worker With(Worker owner, decimal? value) => owner with { CurrentStation = (int?)value };

    public override string? Show(Worker owner) => owner.CurrentStation is { } position ? $"today at {position}" : null;

    public override void Validate(Validation check, Worker owner, int index)
    {
        if (owner.CurrentStation is < 1 or > Limits.Position)
        {
            check.WorkerFault(
                FaultCode.UnknownPosition,
                Key,
                index,
                $"The current station of worker {owner.Id:worker} is {owner.CurrentStation:position}. "
                    + $"Positions count from 1, up to {Limits.Shown(Limits.Position)}."
            );
        }
    }
}
