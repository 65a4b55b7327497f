namespace Taktwise;

/// <summary>What the line is called.</summary>
internal sealed class LineNameRule() : TextRule<Line>("name")
{
    public override string Help => "What reports call the line.";

    public override bool IsDescriptive => true;

    public override string? Of(Line owner) => owner.Name;

    public override Line With(Line owner, string? value) => owner with { Name = value };

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) => [];

    public override Line Merge(Line merged, Merging<Line> models) =>
        With(merged, models.All.Select(Of).Distinct().ToList() is [var shared] ? shared : null);
}
