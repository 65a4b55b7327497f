namespace Taktwise;

/// <summary>The positions that tasks may take, going by their own lists and the line's equipment.</summary>
internal sealed class Places
{
    private readonly LineIndex index;
    private readonly int[]?[] allowed;
    private readonly decimal fastest;

    public Places(LineIndex index)
    {
        this.index = index;
        var sites = index.Line.Stations;
        var equipped = sites
            .SelectMany((site, k) => site.Equipment.Distinct().Select(kind => (Kind: kind, Position: k + 1)))
            .GroupBy(entry => entry.Kind, entry => entry.Position)
            .ToDictionary(group => group.Key, group => group.ToArray());
        allowed =
        [
            .. index.Line.Tasks.Select(task =>
                Common([
                    task.Stations.Count > 0 ? [.. task.Stations.Distinct().Order()] : null,
                    .. task.Needs.Where(_ => sites.Count > 0).Select(kind => equipped.GetValueOrDefault(kind, [])),
                ])
            ),
        ];
        fastest = sites.Count > 0 ? sites.Max(site => site.Speed) : 1;
    }

    /// <summary>The positions, rising, that all these tasks may take; null for any.</summary>
    public int[]? Of(params IEnumerable<int> tasks) => Common(tasks.Select(task => allowed[task]));

    /// <summary>The highest speed at which these tasks can be done together.</summary>
    public decimal Fastest(IEnumerable<int> tasks) =>
        Of(tasks)?.Max(position => index.Site(position)?.Speed) ?? fastest;

    /// <summary>"4 can be only at position 2 or 3".</summary>
    public string Describe(int task) =>
        $"{index.Line.Tasks[task].Id} can be only at {Wording.Positions(allowed[task]!)}";

    private static int[]? Common(IEnumerable<int[]?> lists) =>
        lists.Aggregate((int[]?)null, (common, list) =>
            common is null || list is null ? common ?? list : [.. common.Intersect(list)]
        );
}
