namespace Taktwise;

/// <summary>A working time that answers are checked against, and not held to.</summary>
internal sealed class TargetHorizonRule() : TaktPartRule("targetHorizon")
{
    public override string Help => "A working time that binds nothing. Answers say whether they meet the demand in it.";

    public override decimal? Of(Line owner) => owner.TargetHorizon;

    public override Line With(Line owner, decimal? value) => owner with { TargetHorizon = value };

    /// <summary>The working time has one row, however it is given.</summary>
    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) => [];

    public override void Validate(Validation check) =>
        check.Report(
            Key,
            $"The target {Term.Horizon}",
            Validation.NumberFault(check.Line.TargetHorizon, positive: true, Limits.Demand)
        );
}
