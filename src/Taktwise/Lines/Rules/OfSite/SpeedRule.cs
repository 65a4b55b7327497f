namespace Taktwise;

/// <summary>How fast a position works. The normal speed of 1 counts as absent.</summary>
internal sealed class SpeedRule() : NumberRule<StationSite>("speed")
{
    public override decimal? Of(StationSite owner) => owner.Speed == 1 ? null : owner.Speed;

    public override StationSite With(StationSite owner, decimal? value) => owner with { Speed = value ?? 1 };

    public override string? Show(StationSite owner) => $"speed {Wording.Exact(owner.Speed)}";

    public override void Validate(Validation check, StationSite owner, int index)
    {
        var fault = owner.Speed is < 0.001m or > 1_000_000m
            ? new(
                FaultCode.OutOfRange,
                $"is {owner.Speed:given}. It must be from 0.001 to 1,000,000; 1 is the normal speed."
            )
            : Validation.NumberFault(owner.Speed);
        check.Report("stations", $"The speed of position {index + 1:position}", fault);
    }
}
