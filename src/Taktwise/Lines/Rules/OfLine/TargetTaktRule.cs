namespace Taktwise;

/// <summary>A takt that answers are checked against, and not held to.</summary>
internal sealed class TargetTaktRule() : TaktPartRule("targetTakt")
{
    public override string Help => "A takt that binds nothing. Answers say whether they meet it.";

    public override decimal? Of(Line owner) => owner.TargetTakt;

    public override Line With(Line owner, decimal? value) => owner with { TargetTakt = value };

    /// <summary>The takt has one row, however it is given.</summary>
    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) => [];

    public override void Validate(Validation check) =>
        check.Report(Key, $"The target takt", Validation.NumberFault(check.Line.TargetTakt, positive: true));
}
