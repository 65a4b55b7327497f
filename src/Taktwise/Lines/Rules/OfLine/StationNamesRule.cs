namespace Taktwise;

/// <summary>What the plant calls its positions, where the line does not list them.</summary>
internal sealed class StationNamesRule() : NamesRule<Line>("stationNames")
{
    public override string Help =>
        "What the positions are called, in line order, with commas between them. The line may use fewer or more.";

    public override bool IsDescriptive => true;

    public override IReadOnlyList<string> Of(Line owner) => owner.StationNames;

    public override Line With(Line owner, IReadOnlyList<string> value) => owner with { StationNames = value };

    public override string? Show(Line owner) => string.Join(", ", owner.StationNames);

    public override Line Merge(Line merged, Merging<Line> models) =>
        With(merged, models.Agreed(this, line => IsSetOn(line) ? Show(line) : null)?.StationNames ?? []);

    public override void Validate(Validation check)
    {
        var names = check.Line.StationNames;
        if (names.Count > Limits.ListedPositions)
        {
            check.Fault(
                FaultCode.TooLarge,
                Key,
                $"The line has {Limits.Passed(Limits.ListedPositions, "station names")} Split it into sections."
            );
        }

        var seen = new HashSet<string>();
        foreach (var name in names)
        {
            if (!string.IsNullOrEmpty(name) && !seen.Add(name))
                check.Fault(FaultCode.DuplicateId, Key, $"Two stations are named {name:given}. Rename one.");
        }
    }
}
