namespace Taktwise;

/// <summary>The names of a sided line's sides.</summary>
internal sealed class SidesRule() : NamesRule<Line>("sides")
{
    public override string Help => "The sides of a multi-sided line, with commas between them.";

    public override IReadOnlyList<string> Of(Line owner) => owner.Sides;

    public override Line With(Line owner, IReadOnlyList<string> value) => owner with { Sides = value };

    public override string? Show(Line owner) => Shown.Set(owner.SideNames);

    public override Line Merge(Line merged, Merging<Line> models) =>
        With(merged, models.Agreed(this, line => IsSetOn(line) ? string.Join(", ", line.Sides) : null)?.Sides ?? []);

    public override void Validate(Validation check)
    {
        var line = check.Line;
        if (line.Layout == Layout.TwoSided && line.SideNames.Count != 2)
        {
            check.Fault(
                FaultCode.WrongLayout,
                Key,
                $"A two-sided line has two sides, but this one lists {line.Sides.Count}. Use the multi-sided layout."
            );
        }

        if (line.Sides.Any(string.IsNullOrWhiteSpace) || line.Sides.Distinct().Count() < line.Sides.Count)
            check.Fault(FaultCode.DuplicateId, Key, $"Each side needs a name of its own.");
    }
}
