namespace Taktwise.Disassembly;

/// <summary>The stages of listed sequences, each under the line's precedence.</summary>
internal sealed class ListedSpace : StateSpace
{
    private readonly Dictionary<int, Listing> listings = [];

    public ListedSpace(DisassemblyProblem problem, Situation situation, StoppingRule stoppingRule, Way[][][] rows)
        : base(problem, situation)
    {
        var required = problem.Required(stoppingRule);
        foreach (var (row, all) in rows.Index().Where(entry => problem.Continues(entry.Item, situation)))
        {
            var freed = all.SelectMany(ways => ways[0].Into).ToHashSet();
            if (!problem.IsGraph && !(required & ~problem.Graph.Mask(freed.Contains)).IsZero)
                continue;
            var tasks = Array.FindAll(all, ways => !situation.HasDone(ways[0].Task));
            var listing = listings[row] = new(
                new Way[tasks.Length][],
                new int[tasks.Length][],
                new RemainingBounds[tasks.Length]
            );
            var limits = Enumerable.Repeat(int.MaxValue, tasks.Length).ToArray();
            for (var k = tasks.Length - 1; k >= 0; k--)
            {
                var first = tasks[k][0];
                var limit = limits[k];
                var needed =
                    stoppingRule == StoppingRule.Everything
                    || limit < int.MaxValue
                    || first.Into.Any(item => !(required >> item).IsEven);
                listing.Ways[k] = Array.FindAll(tasks[k], way => Of(way, limit).Latest > 0);
                listing.Outlooks[k] = listing
                    .Ways[k]
                    .Aggregate(needed ? default : RemainingBounds.Nothing, (sum, way) => sum.Or(Of(way, limit)));
                listing.Before[k] =
                [
                    .. Enumerable.Range(0, k).Reverse().Where(other => problem.Precedes(tasks[other][0], first)),
                ];
                foreach (var other in listing.Before[k])
                    limits[other] = Math.Min(limits[other], listing.Outlooks[k].Latest);
            }

            Starts.Add(Reach(row, [.. Enumerable.Range(0, tasks.Length)], listing.Outlooks));
        }
    }

    protected override IEnumerable<(Way Way, ProductState Next)> Expand(ProductState stage)
    {
        var listing = listings[stage.Row];
        for (var k = 0; k < stage.Open.Length; k++)
        {
            if (Array.Exists(listing.Before[stage.Open[k]], other => Array.BinarySearch(stage.Open, other) >= 0))
                continue;
            var next = Reach(stage.Row, [.. stage.Open.AsSpan(0, k), .. stage.Open.AsSpan(k + 1)], listing.Outlooks);
            foreach (var way in listing.Ways[stage.Open[k]])
                yield return (way, next);
        }
    }

    private sealed record Listing(Way[][] Ways, int[][] Before, RemainingBounds[] Outlooks);
}
