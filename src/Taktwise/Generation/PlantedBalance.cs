namespace Taktwise.Generation;

/// <summary>Draws nearly full stations and cuts their loads into tasks, before the line has any rule.</summary>
internal static class PlantedBalance
{
    private const double UsualTasksAtStation = 7.5;
    private const int MostTasksAtStation = 8;
    private const double LeastFill = 0.93;
    private const double MostFill = 0.99;

    /// <summary>The tasks, in the order in which the product meets them.</summary>
    public static PlantedTask[] Draw(
        int tasks,
        int cycleTime,
        Layout layout,
        IReadOnlyList<string> sides,
        Random random
    )
    {
        var counts = TaskCounts(tasks, random);
        var manned = Math.Max(1, layout == Layout.MultiSided ? sides.Count - 1 : sides.Count);
        var planted = new List<PlantedTask>();
        foreach (var (index, stations) in Enumerable.Range(0, counts.Length).Chunk(manned).Index())
        {
            string[] names = [.. sides];
            random.Shuffle(names);
            foreach (var (k, station) in stations.Index())
            {
                var times = Times(counts[station], cycleTime, random);
                var onFrontLeg = random.Next(1, times.Length);
                var start = 0m;
                foreach (var (turn, time) in times.Index())
                {
                    Leg? leg =
                        layout != Layout.U ? null
                        : turn < onFrontLeg ? Leg.Front
                        : Leg.Back;
                    planted.Add(new(station, index + 1, names.ElementAtOrDefault(k), leg, start, time));
                    start += time;
                }
            }
        }

        return
        [
            .. planted
                .OrderBy(task => task.Leg)
                .ThenBy(task => task.Leg == Leg.Back ? -task.Position : task.Position)
                .ThenBy(task => task.Start),
        ];
    }

    private static int[] TaskCounts(int tasks, Random random)
    {
        var fewest = (tasks + MostTasksAtStation - 1) / MostTasksAtStation;
        var counts = new int[Math.Max(fewest, (int)Math.Round(tasks / UsualTasksAtStation))];
        for (var task = 0; task < tasks; task++)
            counts[task % counts.Length]++;
        random.Shuffle(counts);
        return counts;
    }

    /// <summary>Mostly short tasks and a few long ones, each at least a tenth.</summary>
    private static decimal[] Times(int count, int cycleTime, Random random)
    {
        var fill = LeastFill + (random.NextDouble() * (MostFill - LeastFill));
        var spareTenths = (long)Math.Round(fill * cycleTime * 10) - count;

        // The sum of two exponential draws is seldom near 0 and has a long tail, as measured task times do.
        var weights = new double[count];
        for (var task = 0; task < count; task++)
            weights[task] = 0.1 - Math.Log(1 - random.NextDouble()) - Math.Log(1 - random.NextDouble());
        var total = weights.Sum();
        var tenths = Array.ConvertAll(weights, weight => (long)(spareTenths * (weight / total)));
        tenths[random.Next(count)] += spareTenths - tenths.Sum();
        return Array.ConvertAll(tenths, share => (share + 1) / 10m);
    }
}
