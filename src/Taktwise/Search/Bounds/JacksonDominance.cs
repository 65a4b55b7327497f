namespace Taktwise.Search;

/// <summary>
/// Jackson's rule: a job that is no shorter, and holds back all that another does, is the better one to place first.
/// It is sound because the two can trade places: the later station gets no fuller, and every successor of the worse job
/// follows the better one, so is no earlier than that station.
/// </summary>
internal static class JacksonDominance
{
    // The rule is optional pair by pair, so a list may stop anywhere.
    private const int MostKept = 40;
    private const int MostScanned = 400;

    public static int[][] Betters(Precedence order, long[] times)
    {
        var byTime = Ranking.By(times.Length, job => times[job]);
        var betters = new int[times.Length][];
        var found = new List<int>();
        for (int place = 0, firstEqual = 0; place < byTime.Length; place++)
        {
            var job = byTime[place];
            firstEqual = times[byTime[firstEqual]] == times[job] ? firstEqual : place;
            var start = Math.Max(firstEqual, place - (MostScanned / 2));
            found.Clear();
            for (
                var scan = start;
                scan < Math.Min(byTime.Length, start + MostScanned) && found.Count < MostKept;
                scan++
            )
            {
                var other = byTime[scan];
                if (other == job || order.Later[other].Has(job) || !order.Later[other].HasAll(order.Next[job]))
                    continue;

                // Of two jobs that could stand in for each other, the lower number wins.
                if (times[other] > times[job] || other < job || !order.Later[job].HasAll(order.Next[other]))
                    found.Add(other);
            }

            betters[job] = [.. found];
        }

        return betters;
    }
}
