namespace Taktwise;

/// <summary>The length of a shift. It speaks for the whole shift pattern.</summary>
internal sealed class ShiftMinutesRule() : TaktPartRule("shiftMinutes")
{
    private const int MinutesADay = 24 * 60;

    public override string Title => "Shift length (min)";

    public override string Help => "In place of a horizon: the length of one shift in minutes, breaks included.";

    public override decimal? Of(Line owner) => owner.ShiftMinutes;

    public override Line With(Line owner, decimal? value) => owner with { ShiftMinutes = value };

    public override IEnumerable<RuleFact> Facts(Line line)
    {
        if (line.ShiftMinutes is not { } minutes)
            return [];
        var remark = Shown.Phrase(
            line.BreakMinutes is > 0 and var breaks ? $"{Wording.Exact(breaks)} min of breaks a shift" : "No breaks",
            line.Availability is < 1 and var share ? $"{Wording.Percent(share)} available" : null,
            line.Wanted is { } units ? $"{Wording.Number(units)} units a day" : null
        );
        return [new("Shifts a day", $"{Wording.Exact(line.Shifts ?? 1)} × {Wording.Exact(minutes)} min", remark)];
    }

    public override void Validate(Validation check)
    {
        var line = check.Line;
        check.Report(Key, $"The shift length", Validation.NumberFault(line.ShiftMinutes, positive: true));
        if (line.ShiftMinutes is null && (line.Shifts ?? line.BreakMinutes ?? line.Availability) is not null)
        {
            check.Fault(
                FaultCode.MissingValue,
                Key,
                $"Shifts, breaks and availability need the length of a shift. Give that too, or remove them."
            );
        }
        else if (line.ShiftMinutes is not null && TimeUnit.SecondsIn(line.TimeUnit) is null)
        {
            check.Fault(
                FaultCode.MissingValue,
                Key,
                $"Shifts give a takt only where the unit of the task times is known. "
                    + $"Give the line a time unit, such as s or min."
            );
        }
    }

    public override void ValidateLast(Validation check)
    {
        var line = check.Line;
        if (line.ShiftTime is not { } time)
            return;
        if (line.ShiftMinutes * (line.Shifts ?? 1) > MinutesADay)
            check.Fault(FaultCode.OutOfRange, Key, $"The shifts take more than a day. Check their number and length.");
        foreach (var stated in new[] { line.Horizon, line.TargetHorizon })
        {
            if (stated is { } horizon && horizon != time.ToDecimal())
            {
                var (worked, given) = Wording.Times(line, time, horizon);
                check.Fault(
                    FaultCode.Contradiction,
                    Key,
                    $"The shifts give a working time of {worked}, but the {Term.Horizon} is {given:given}. "
                        + $"Make them agree, or remove one."
                );
            }
        }
    }
}
