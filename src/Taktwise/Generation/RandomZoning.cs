namespace Taktwise.Generation;

/// <summary>
/// Together and apart pairs that can all hold in any layout.
/// Each together pair spans a run of consecutive tasks that fits one cycle, and no apart pair lies within a run.
/// So one position for each run and for each other task is a balance.
/// </summary>
internal sealed record RandomZoning(
    IReadOnlyList<(int First, int Second)> Together,
    IReadOnlyList<(int First, int Second)> Apart
)
{
    // Tasks far apart in the order would seldom meet anyway, and a rule on them would not bind.
    private const int LongestRun = 4;
    private const int FarthestApart = 10;

    /// <summary>
    /// Draws half the rules of each kind, and apart rules in place of together rules that do not fit.
    /// </summary>
    public static RandomZoning Draw(int rules, int[] times, int cycleTime, Random random)
    {
        if (rules == 0)
            return new([], []);

        var runOf = new int[times.Length];
        var together = new List<(int, int)>();
        foreach (var (first, second) in ShuffledPairs(times.Length, LongestRun - 1, random))
        {
            if (together.Count == rules / 2)
                break;
            var run = runOf.AsSpan(first..(second + 1));
            if (run.ContainsAnyExcept(0) || times[first..(second + 1)].Sum(time => (long)time) > cycleTime)
                continue;
            together.Add((first, second));
            run.Fill(together.Count);
        }

        var apart = ShuffledPairs(times.Length, FarthestApart, random)
            .Where(pair => runOf[pair.First] == 0 || runOf[pair.First] != runOf[pair.Second])
            .Take(rules - together.Count)
            .ToList();
        if (together.Count + apart.Count < rules)
            throw NoRoom(together.Count + apart.Count, rules);
        return new([.. together.Order()], [.. apart.Order()]);
    }

    public static LineException NoRoom(int room, int rules) =>
        new(
            FaultCode.BadOption,
            $"These tasks have room for {room} zoning rules, not {rules}. Ask for fewer rules or more tasks."
        );

    public static (int First, int Second)[] ShuffledPairs(int tasks, int farthest, Random random)
    {
        var pairs = Enumerable
            .Range(0, tasks)
            .SelectMany(
                first => Enumerable.Range(first + 1, Math.Min(farthest, tasks - 1 - first)),
                (first, second) => (first, second)
            )
            .ToArray();
        random.Shuffle(pairs);
        return pairs;
    }
}
