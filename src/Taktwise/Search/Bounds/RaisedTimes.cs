namespace Taktwise.Search;

/// <summary>
/// Adds to a long job the idle time that no choice of companions can fill, after Johnson's rule for raising task times.
/// Every load with that job has at least this much idle time, so the loads that fit stay the same.
/// </summary>
internal static class RaisedTimes
{
    private const int MostJobs = 2000;
    private const long MostRoom = 1 << 14;

    public static void Raise(Problem problem, long[] times, long capacity)
    {
        for (var job = 0; job < times.Length && times.Length <= MostJobs; job++)
        {
            var room = capacity - times[job];
            if (room == 0 || room > times[job] || room > MostRoom)
                continue;
            var sums = new ulong[SubsetSums.Stride(room)];
            var next = new ulong[sums.Length];
            sums[SubsetSums.Margin] = 1;
            for (var other = 0; other < times.Length && !SubsetSums.HasAny(sums, 0, room, room); other++)
            {
                if (
                    other == job
                    || times[other] > room
                    || (!problem.IsU && Between(problem.Order, times, job, other, room) + times[other] > room)
                )
                    continue;
                SubsetSums.Combine(next, sums, sums, times[other]);
                (sums, next) = (next, sums);
            }

            var filled = room;
            while (!SubsetSums.HasAny(sums, 0, filled, filled))
                filled--;
            times[job] += room - filled;
        }
    }

    // The work that must join two jobs at one station, counted until it passes the room.
    private static long Between(Precedence order, long[] times, int one, int other, long room)
    {
        var later = order.Later[Math.Min(one, other)];
        var earlier = order.Earlier[Math.Max(one, other)];
        long sum = 0;
        for (var word = 0; word < later.Length; word++)
        {
            for (var rest = later[word] & earlier[word]; rest != 0 && sum <= room; rest &= rest - 1)
                sum += times[(word << 6) + (int)ulong.TrailingZeroCount(rest)];
        }

        return sum;
    }
}
