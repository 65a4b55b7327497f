namespace Taktwise.Planning;

/// <summary>What every surface says of the ways out and the nearest assignment of a line without a balance.</summary>
internal static class NoBalanceWording
{
    public const string NearestTitle = "Nearest assignment (not a balance)";

    private const int MostRules = 12;

    /// <summary>"A balance was found with 1 more operator, which meets the takt. Another was found at…"</summary>
    public static string? WaysOut(IReadOnlyList<WayOut> ways)
    {
        if (ways.Count == 0)
            return null;
        var first = $"A balance was found {Change(ways[0])}.";
        var others = string.Join(", and ", ways.Skip(1).Select(Change));
        return ways.Count == 1 ? first : $"{first} {(ways.Count == 2 ? "Another was" : "Others were")} found {others}.";
    }

    /// <summary>A way out as a heading: "With 1 more operator".</summary>
    public static string Title(WayOut way) => Wording.Capitalised(way.Change);

    /// <summary>"8 operators, and a cycle time of 44.5 s".</summary>
    public static string Outcome(Balance balance) =>
        $"{Wording.Count(balance.Operators, "operator")}, "
        + $"and a cycle time of {Wording.Time(balance.Line, balance.CycleTime)}{Takt(balance)}";

    public static string Nearest(Balance nearest) =>
        $"The nearest assignment found is not a balance: it breaks {Wording.Count(nearest.BrokenRules.Count, "rule")}.";

    /// <summary>The broken rules, with a long list cut short.</summary>
    public static IReadOnlyList<string> BrokenRules(Balance nearest, int most = MostRules) =>
        nearest.BrokenRules.Count <= most
            ? nearest.BrokenRules
            :
            [
                .. nearest.BrokenRules.Take(most - 1),
                $"And {Wording.Number(nearest.BrokenRules.Count - most + 1)} more.",
            ];

    /// <summary>Why there is no balance, then the ways out, then how near the search came.</summary>
    public static string Account(string? reason, IReadOnlyList<WayOut> ways, Balance? nearest)
    {
        string?[] sentences = [reason, WaysOut(ways), nearest is null ? null : Nearest(nearest)];
        return string.Join('\n', sentences.OfType<string>());
    }

    /// <summary>The same in one paragraph, for a briefing that tells of several results.</summary>
    public static string Account(SolveResult result) =>
        Account(result.Reason, result.WaysOut, result.Nearest).Replace('\n', ' ');

    // Under a target utilisation the cycle time to type in is longer than the one that is set against the takt.
    private static string Change(WayOut way) =>
        way is { CycleTime: not null, Balance: { Line.Utilisation: < 1 } balance }
            ? $"{way.Change}, with a bottleneck of {Wording.Time(balance.Line, balance.CycleTime)}{Takt(balance)}"
            : way.Change + Takt(way.Balance);

    private static string Takt(Balance balance) =>
        TaktCheck.Of(balance) is { } check ? $", which {check.Predicate}" : "";
}
