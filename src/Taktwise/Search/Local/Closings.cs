namespace Taktwise.Search;

/// <summary>
/// Marks stations for closing while there are too many operators. Counting operators alone would give a search no hint
/// until a station is empty.
/// </summary>
internal sealed class Closings(Allocation allocation, Neighbourhood neighbourhood, Penalties penalties, SplitMix random)
{
    // The reviews that a station has to empty in, before another is tried.
    private const int Patience = 20;
    private const int Reach = 2;
    private const double PriceNoise = 0.3;
    private const double OtherSideShare = 0.3;

    private readonly int[] ages = new int[allocation.Stations.Length];
    private readonly int[] failures = new int[allocation.Stations.Length];

    /// <param name="operators">The most that there may be.</param>
    /// <param name="countsMoves">
    /// Whether each job that leaves its station costs, so that one with few jobs is the cheapest to close.
    /// </param>
    public void Review(int operators, bool countsMoves)
    {
        var isClosed = neighbourhood.IsClosed;
        var surplus = allocation.Operators - operators;
        var closing = 0;
        for (var station = 0; station < isClosed.Length; station++)
        {
            if (!isClosed[station])
                continue;
            var hasFailed = ++ages[station] > Patience && allocation.Stations[station].Count > 0;
            failures[station] += hasFailed ? 1 : 0;
            isClosed[station] = !hasFailed && allocation.Stations[station].Count > 0 && closing < surplus;
            closing += isClosed[station] ? allocation.Stations[station].Operators : 0;
        }

        // Stations close a few at a time, so that each choice sees where the earlier ones have left room.
        var wanted = (surplus + 3) / 4;
        while (closing < wanted && Cheapest(countsMoves) is >= 0 and var station)
        {
            isClosed[station] = true;
            ages[station] = 0;
            closing += allocation.Stations[station].Operators;
        }
    }

    private int Cheapest(bool countsMoves)
    {
        var cheapest = -1;
        var least = double.MaxValue;
        for (var station = 0; station < ages.Length; station++)
        {
            if (allocation.Stations[station].Count == 0 || neighbourhood.IsClosed[station])
                continue;
            var price = Price(station) * (1 + failures[station]) * (1 + (PriceNoise * random.Unit()));
            price *= countsMoves ? allocation.Stations[station].Count * (0.5 + random.Unit()) : 1;
            if (price < least && CanEmpty(station))
            {
                cheapest = station;
                least = price;
            }
        }

        return cheapest;
    }

    private bool CanEmpty(int station)
    {
        if (allocation.Stations[station].Crew?.Pinned > 0)
            return false;
        foreach (var job in allocation.Stations[station].Jobs)
        {
            if (neighbourhood.IsPinned[job] || !HasOtherStation(job, station))
                return false;
        }

        return true;
    }

    private bool HasOtherStation(int job, int station)
    {
        var windows = allocation.Windows;
        for (var stage = windows.First(job); stage <= windows.Last(job); stage++)
        {
            for (var side = 0; side < allocation.Sides && windows.Has(job, stage); side++)
            {
                var other = allocation.PlaceAt(stage, side).Station;
                if (
                    other != station
                    && !neighbourhood.IsClosed[other]
                    && allocation.Stations[other].Count > 0
                    && allocation.Stations[other].Allows(job)
                )
                    return true;
            }
        }

        return false;
    }

    // Closing is cheap where the station is slow and has little work, and its neighbours are many, light and seldom at
    // fault.
    private double Price(int station)
    {
        var (position, side) = Math.DivRem(station, allocation.Sides);
        double work = 0;
        double hands = 0;
        double weights = 0;
        var last = Math.Min(allocation.Positions.Length - 1, position + Reach);
        for (
            var other = Math.Max(0, position - Reach) * allocation.Sides;
            other < (last + 1) * allocation.Sides;
            other++
        )
        {
            var load = allocation.Stations[other];
            var share = other % allocation.Sides == side ? 1 : OtherSideShare;
            work += share * (other == station ? 2 : 1) * load.Work;
            if (neighbourhood.IsClosed[other] || load.Count == 0)
                continue;
            hands += share * load.Operators;
            weights += share * load.Operators * penalties.Weight(other);
        }

        var pace = allocation.Problem.Floor.Paces[allocation.Stations[station].Kind];
        return pace * (work + 1) / (hands - allocation.Stations[station].Operators + 0.5) * Math.Sqrt(weights / hands);
    }
}
