namespace Taktwise.Formats.Reading;

/// <summary>The mend for a word that is not among its choices.</summary>
internal static class Suggestion
{
    private const int MostListed = 30;

    /// <summary>The nearest choice as a question, or else all of them.</summary>
    public static Remedy For(string word, IReadOnlyList<string> choices) =>
        Spelling.Nearest(word, choices) is { } meant
            ? new(RemedyCode.UseChoice, $"Did you mean \"{meant}\"?", [], meant)
            : new(
                RemedyCode.UseChoice,
                $"Use one of: {ReadLog.Some(choices, MostListed)}.",
                [],
                [.. choices.Take(MostListed)]
            );
}
