namespace Taktwise.Generation;

/// <summary>Together and apart pairs that a planted balance keeps.</summary>
internal static class PlantZoning
{
    private const double UsualRulesPerTask = 0.15;

    // Tasks far apart in the order would seldom meet anyway, and a rule on them would not bind.
    private const int FarthestApart = 20;

    /// <summary>A third of the rules are together rules. With no number given, as many as are usual and fit.</summary>
    public static RandomZoning Draw(int? rules, PlantedTask[] planted, Random random)
    {
        var wanted = rules ?? (int)Math.Round(planted.Length * UsualRulesPerTask);
        var mates = Mates(planted, random);
        var strangers = RandomZoning
            .ShuffledPairs(planted.Length, FarthestApart, random)
            .Where(pair => planted[pair.First].Station != planted[pair.Second].Station)
            .ToList();
        var room = mates.Length + strangers.Count;
        if (rules > room)
            throw RandomZoning.NoRoom(room, wanted);
        var together = mates.Take(Math.Max(wanted / 3, wanted - strangers.Count)).ToList();
        return new(together, [.. strangers.Take(wanted - together.Count)]);
    }

    /// <summary>Pairs within a station, no task in two, so that they do not chain into one large group.</summary>
    private static (int First, int Second)[] Mates(PlantedTask[] planted, Random random)
    {
        var tasks = Enumerable.Range(0, planted.Length).ToArray();
        random.Shuffle(tasks);
        var pairs = tasks
            .GroupBy(task => planted[task].Station)
            .SelectMany(station => station.Chunk(2))
            .Where(pair => pair.Length == 2)
            .Select(pair => (pair[0], pair[1]))
            .ToArray();
        random.Shuffle(pairs);
        return pairs;
    }
}
