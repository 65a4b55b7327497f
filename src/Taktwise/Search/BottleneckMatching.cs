namespace Taktwise.Search;

/// <summary>Gives seats to people: as many as can be, and so that the dearest pair is the cheapest possible.</summary>
internal static class BottleneckMatching
{
    /// <param name="costs">By seat and person.</param>
    /// <param name="people">The length of each row.</param>
    /// <returns>For each seat its person, or -1.</returns>
    public static int[] Of(double[][] costs, int people)
    {
        var personOf = new int[costs.Length];
        var seatOf = new int[people];
        Array.Fill(personOf, -1);
        Array.Fill(seatOf, -1);
        for (var seat = 0; seat < Math.Min(costs.Length, people); seat++)
        {
            // Each seat is filled along the augmenting path whose dearest pair is the cheapest.
            var reach = (double[])costs[seat].Clone();
            var via = new int[people];
            var isSettled = new bool[people];
            Array.Fill(via, seat);
            var person = Cheapest(reach, isSettled);
            while (seatOf[person] is >= 0 and var taken)
            {
                isSettled[person] = true;
                for (var other = 0; other < people; other++)
                {
                    var cost = Math.Max(reach[person], costs[taken][other]);
                    if (isSettled[other] || cost >= reach[other])
                        continue;
                    reach[other] = cost;
                    via[other] = taken;
                }

                person = Cheapest(reach, isSettled);
            }

            while (person >= 0)
            {
                seatOf[person] = via[person];
                (personOf[via[person]], person) = (person, personOf[via[person]]);
            }
        }

        return personOf;
    }

    private static int Cheapest(double[] costs, bool[] isSettled)
    {
        var cheapest = -1;
        for (var index = 0; index < costs.Length; index++)
        {
            if (!isSettled[index] && (cheapest < 0 || costs[index] < costs[cheapest]))
                cheapest = index;
        }

        return cheapest;
    }
}
