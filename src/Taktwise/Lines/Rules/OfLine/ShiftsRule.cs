namespace Taktwise;

/// <summary>The shifts in which the demand is to be met.</summary>
internal sealed class ShiftsRule() : TaktPartRule("shifts")
{
    public override string Title => "Shifts a day";

    public override string Help => "The shifts a day. The demand is then a day's. Empty for one.";

    public override decimal? Of(Line owner) => owner.Shifts;

    public override Line With(Line owner, decimal? value) => owner with { Shifts = value };

    public override void Validate(Validation check) =>
        check.Report(Key, $"The number of shifts", Validation.NumberFault(check.Line.Shifts, positive: true));
}
