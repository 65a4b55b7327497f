namespace Taktwise;

/// <summary>The positions of an existing line. Each has the rules of <see cref="StationSite.Rules"/>.</summary>
internal sealed class StationsRule() : Rule<Line>("stations")
{
    public override string Name => "stations (equipment, speed)";

    public override bool IsSetOn(Line owner) => owner.Stations.Count > 0;

    public override string? Show(Line owner) =>
        IsSetOn(owner) ? string.Join(", ", owner.Stations.Select(site => $"({Show(site)})")) : null;

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        owner.Stations.Select((site, k) => ($"Position {k + 1}", (string?)Show(site)));

    /// <summary>The models share one floor, so those that list it must list the same.</summary>
    public override Line Merge(Line merged, Merging<Line> models) =>
        merged with
        {
            Stations = models.Agreed(this, Show)?.Stations ?? [],
        };

    public override IEnumerable<RuleFact> Facts(Line line) => Counted("Existing positions", line.Stations.Count);

    public override string? Premise(Line line) =>
        IsSet(line) ? $"on the line's {Wording.Count(line.Stations.Count, "position")}" : null;

    public override void Validate(Validation check)
    {
        for (var k = 0; k < check.Line.Stations.Count; k++)
        {
            foreach (var rule in StationSite.Rules)
                rule.Validate(check, check.Line.Stations[k], k);
        }
    }

    private static string Show(StationSite site) => Shown.Phrase(StationSite.Rules.Select(rule => rule.Show(site)));
}
