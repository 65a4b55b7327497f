namespace Taktwise.Planning;

/// <summary>What differs between the listed set-ups of several lines. A matrix has too many pairs to list.</summary>
internal static class SetupDifferences
{
    private const int MostRows = 10;

    /// <summary>A row for each time that differs; if there are many, the first few and a count of the rest.</summary>
    public static IEnumerable<string[]> Rows(IReadOnlyList<Line> lines)
    {
        var times = lines.Select(Times).ToList();
        var differing = times
            .SelectMany(each => each.Keys)
            .Distinct()
            .Where(pair => times.Exists(each => each.GetValueOrDefault(pair) != times[0].GetValueOrDefault(pair)))
            .ToList();
        var shown = differing.Count > MostRows ? MostRows / 2 : differing.Count;
        foreach (var pair in differing.Take(shown))
        {
            yield return
            [
                $"Set-up from task {pair.From} {(pair.IsBack ? "back " : "")}to {pair.To}",
                .. times.Select(each => Wording.Exact(each.GetValueOrDefault(pair))),
            ];
        }

        if (differing[shown..] is [_, ..] rest)
        {
            yield return
            [
                $"{Wording.Count(rest.Count, "more set-up time")}, added up",
                .. times.Select(each => Wording.Exact(rest.Sum(pair => each.GetValueOrDefault(pair)))),
            ];
        }
    }

    // A pair may be listed twice, once for each of its times.
    private static Dictionary<(string From, string To, bool IsBack), decimal> Times(Line line)
    {
        Dictionary<(string, string, bool), decimal> times = [];
        foreach (var setup in line.Setups)
        {
            if (setup.Time != 0)
                times[(setup.From, setup.To, false)] = setup.Time;
            if (setup.Back != 0)
                times[(setup.From, setup.To, true)] = setup.Back;
        }

        return times;
    }
}
