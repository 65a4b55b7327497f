namespace Taktwise;

/// <summary>The share of the working time in which the line can run.</summary>
internal sealed class AvailabilityRule() : TaktPartRule("availability")
{
    public override string Help => "The share of a shift, such as 0.9, in which the line can run, breaks aside.";

    public override decimal? Of(Line owner) => owner.Availability;

    public override Line With(Line owner, decimal? value) => owner with { Availability = value };

    public override void Validate(Validation check) =>
        check.Report(Key, $"The availability", Validation.ShareFault(check.Line.Availability));
}
