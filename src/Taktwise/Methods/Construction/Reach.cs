namespace Taktwise.Methods.Construction;

/// <summary>What lies beyond each job in one direction: how many jobs, and their mean times added up.</summary>
internal sealed record Reach(int[] Count, double[] Time)
{
    /// <summary>Follows <paramref name="arcs"/>, which are the shop's predecessors or its successors.</summary>
    public static Reach Along(Shop shop, int[][] arcs)
    {
        var reach = new Reach(new int[shop.Jobs], new double[shop.Jobs]);
        var (seenFrom, open) = (shop.Each(_ => -1), new Stack<int>());
        for (var job = 0; job < shop.Jobs; job++)
        {
            open.Push(job);
            while (open.TryPop(out var next))
            {
                foreach (var other in arcs[next])
                {
                    if (seenFrom[other] == job)
                        continue;
                    seenFrom[other] = job;
                    reach.Count[job]++;
                    reach.Time[job] += shop.Mean[other];
                    open.Push(other);
                }
            }
        }

        return reach;
    }

    /// <summary>Kilbridge and Wester's columns, from 1.</summary>
    public static int[] Levels(Shop shop)
    {
        var levels = new int[shop.Jobs];
        foreach (var job in shop.Order)
            levels[job] = 1 + shop.Before[job].Select(other => levels[other]).DefaultIfEmpty().Max();
        return levels;
    }

    /// <summary>Helgeson and Birnie's positional weights: each job's time and all that lies beyond it.</summary>
    public double[] Weights(Shop shop) => shop.Each(job => shop.Mean[job] + Time[job]);
}
