namespace Taktwise.Formats.Reading;

/// <summary>The mend for a word that is not among its choices.</summary>
internal static class Suggestion
{
    /// <summary>The nearest choice as a question, or else all of them.</summary>
    public static string For(string word, IReadOnlyList<string> choices) =>
        Spelling.Suggest(word, choices) is { Length: > 0 } question ? question.TrimStart() : $"Use one of: {ReadLog.Some(choices, 30)}.";
}
