namespace Taktwise;

/// <summary>The breaks within one shift.</summary>
internal sealed class BreakMinutesRule() : TaktPartRule("breakMinutes")
{
    public override string Title => "Breaks a shift (min)";

    public override string Help => "The minutes of breaks within one shift.";

    public override decimal? Of(Line owner) => owner.BreakMinutes;

    public override Line With(Line owner, decimal? value) => owner with { BreakMinutes = value };

    public override void Validate(Validation check)
    {
        var line = check.Line;
        check.Report(Key, $"The time for breaks", Validation.NumberFault(line.BreakMinutes));
        if (line.BreakMinutes >= line.ShiftMinutes)
            check.Fault(FaultCode.OutOfRange, Key, $"The breaks leave no time to work. Shorten them.");
    }
}
