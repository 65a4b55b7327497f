namespace Taktwise;

/// <summary>The working time in which the demand must be met. A cycle time takes its place.</summary>
internal sealed class HorizonRule() : NumberRule<Line>("horizon")
{
    public override string Title => "Working time";

    public override string Help => "In place of a cycle time: the working time in which the demand must be met.";

    public override RuleForm Form => RuleForm.Demand;

    public override decimal? Of(Line owner) => owner.Horizon;

    public override Line With(Line owner, decimal? value) => owner with { Horizon = value };

    public override decimal? Written(Line owner) => owner.CycleTime is null ? owner.Horizon : null;

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        [(Title, Shown.Number(owner.WorkingTime?.ToDecimal()))];

    public override Line Merge(Line merged, Merging<Line> models)
    {
        merged = base.Merge(merged, models);
        if (merged is { CycleTime: not null, Horizon: not null })
        {
            models.Fault(
                FaultCode.ModelsDisagree,
                $"Some of the lines have a cycleTime and others a horizon. Give them all the same one."
            );
        }

        return merged;
    }

    public override void Validate(Validation check)
    {
        var line = check.Line;
        check.Report(Key, $"The {Term.Horizon}", Validation.NumberFault(line.Horizon, positive: true, Limits.Demand));
        if (
            Written(line) is not null
            && line is { Demand: null, Models.Count: 0, Disassembly: null or { Needed: null } }
        )
        {
            check.Fault(
                FaultCode.NoDemand,
                Key,
                $"A {Term.Horizon} gives a cycle time only with a demand. Add demand, or models with their demands."
            );
        }
    }

    // Only a sound demand can be divided by.
    public override void ValidateLast(Validation check)
    {
        if (check.Line.Pace > Limits.Time || check.Line.Takt > Limits.Time)
        {
            check.Fault(
                FaultCode.OutOfRange,
                Key,
                $"The {Term.Horizon} divided by the demand is more than {Limits.Shown(Limits.Time)}. "
                    + $"Use a larger time unit."
            );
        }
    }
}
