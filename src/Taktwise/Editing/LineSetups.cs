namespace Taktwise.Editing;

/// <summary>Edits the listed set-ups, as one row for each pair of tasks.</summary>
internal static class LineSetups
{
    /// <summary>The pairs whose tasks the two texts could mean. An empty text means any task.</summary>
    public static List<Setup> Pairs(Line line, string from, string to)
    {
        var (ends, begins) = (Matcher(line, from), Matcher(line, to));
        return
        [
            .. line
                .Setups.Where(setup => ends(setup.From) && begins(setup.To))
                .GroupBy(Key, (_, rows) => rows.Aggregate(Joined)),
        ];
    }

    /// <summary>Lists a pair, with no times, from each task that one text names to each of the other.</summary>
    /// <exception cref="LineException">A text names no task, or the pairs are listed already.</exception>
    public static Line Add(Line line, string from, string to)
    {
        var (ends, begins) = (LineTasks.Find(line, from), LineTasks.Find(line, to));
        if (ends.Length == 0 || begins.Length == 0)
            throw new LineException(FaultCode.MissingValue, $"A pair needs two tasks. Type one in each field.");
        var added = ends.SelectMany(_ => begins, (end, begin) => new Setup(end, begin))
            .ExceptBy(line.Setups.Select(Key), Key)
            .ToList();
        return added.Count > 0
            ? line with
            {
                Setups = [.. line.Setups, .. added],
            }
            : throw new LineException(FaultCode.GivenTwice, $"That pair is listed already. Change its times there.");
    }

    /// <summary>Gives a listed pair these times, in its place in the list.</summary>
    public static Line Set(Line line, Setup pair)
    {
        var others = Remove(line, pair).Setups;
        var at = line.Setups.TakeWhile(setup => Key(setup) != Key(pair)).Count();
        return line with { Setups = [.. others.Take(at), pair, .. others.Skip(at)] };
    }

    public static Line Remove(Line line, params IEnumerable<Setup> pairs)
    {
        var gone = pairs.Select(Key).ToHashSet();
        return line with { Setups = [.. line.Setups.Where(setup => !gone.Contains(Key(setup)))] };
    }

    private static (string From, string To) Key(Setup setup) => (setup.From, setup.To);

    // A file may list a pair twice, once for each of its times.
    private static Setup Joined(Setup one, Setup other) =>
        one with
        {
            Time = one.Time != 0 ? one.Time : other.Time,
            Back = one.Back != 0 ? one.Back : other.Back,
        };

    private static Func<string, bool> Matcher(Line line, string text) =>
        string.IsNullOrWhiteSpace(text) ? _ => true : LineTasks.Matching(line, text).ToHashSet().Contains;
}
