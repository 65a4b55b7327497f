namespace Taktwise.Disassembly;

/// <summary>The stages of an AND/OR graph.</summary>
internal sealed class GraphSpace : Space
{
    private readonly Outlook[] outlooks;
    private readonly List<(Way Way, int[] Opens)>[] usable;

    public GraphSpace(Catalogue catalogue, Situation situation, Duty duty)
        : base(catalogue, situation)
    {
        var (graph, required) = (catalogue.Graph, catalogue.Required(duty));
        (outlooks, usable) = (new Outlook[graph.Parts.Length], new List<(Way, int[])>[graph.Parts.Length]);
        foreach (var item in graph.BottomUp.Where(graph.IsSubassembly))
        {
            usable[item] = [];
            outlooks[item] = duty != Duty.Everything && (graph.Inside[item] & required).IsZero ? Outlook.Nothing : default;
            foreach (var way in catalogue.Splitting[item])
            {
                var opens = Array.FindAll(way.Into, graph.IsSubassembly);
                var rest = opens.Aggregate(Outlook.Nothing, (sum, child) => sum.And(outlooks[child]));
                if (Of(way, rest.Latest) is { Latest: > 0 } own)
                {
                    outlooks[item] = outlooks[item].Or(own.And(rest));
                    usable[item].Add((way, opens));
                }
            }
        }

        Starts.Add(Reach(0, [.. catalogue.Open(situation).Order()], outlooks));
    }

    protected override IEnumerable<(Way Way, Stage Next)> Expand(Stage stage)
    {
        for (var k = 0; k < stage.Open.Length; k++)
        {
            foreach (var (way, opens) in usable[stage.Open[k]])
            {
                int[] open = [.. stage.Open.AsSpan(0, k), .. stage.Open.AsSpan(k + 1), .. opens];
                Array.Sort(open);
                yield return (way, Reach(0, open, outlooks));
            }
        }
    }
}
