namespace Taktwise.Formats.Reading;

/// <summary>Finds the word that a misspelt one was meant to be.</summary>
internal static class Suggestion
{
    /// <summary>The nearest choice as a question, or else all of them.</summary>
    public static string For(string word, IReadOnlyList<string> choices) =>
        Nearest(word, choices) is { } meant ? $"Did you mean \"{meant}\"?" : $"Use one of: {ReadLog.Some(choices, 30)}.";

    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        var (best, least) = ((string?)null, Math.Max(1, word.Length / 3) + 1);
        foreach (var choice in choices)
        {
            if (Math.Abs(choice.Length - word.Length) < least && Distance(word.ToUpperInvariant(), choice.ToUpperInvariant()) is var distance && distance < least)
                (best, least) = (choice, distance);
        }

        return best;
    }

    // Insertions, deletions, replacements and swaps of neighbours each count one.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
