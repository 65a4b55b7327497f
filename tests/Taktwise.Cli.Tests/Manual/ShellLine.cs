using System.Text.RegularExpressions;

namespace Taktwise.Cli.Tests.Manual;

/// <summary>
/// As much of a shell as the manual needs: quotes, comments, pipes and redirections. A loop's variable is 1.
/// </summary>
internal sealed class ShellLine
{
    public ShellLine(string text)
    {
        Text = text;
        List<string> call = null;
        foreach (
            var word in Regex
                .Matches(text, """(?:"[^"]*"|'[^']*'|[^\s;|&()"'])+|[;|&()]""")
                .Select(match => match.Value)
                .TakeWhile(word => word[0] != '#')
        )
        {
            if (word is ";" or "|" or "&" or ")" or ":::" || Regex.IsMatch(word, @"^\d?[<>]"))
                call = null;
            else if (call is not null)
                call.Add(
                    Regex
                        .Replace(word, @"\$\w+|\{\}", "1")
                        .Replace("\"", "", StringComparison.Ordinal)
                        .Replace("'", "", StringComparison.Ordinal)
                );
            else if (word == "taktwise" && !text.StartsWith("dotnet ", StringComparison.Ordinal))
                Calls.Add(call = []);
        }
    }

    public string Text { get; }

    /// <summary>The arguments of each call of taktwise. Each reads what the one before it printed.</summary>
    public List<List<string>> Calls { get; } = [];

    /// <summary>Whether the reader has to fill something in, as in <c>solve FILE</c>.</summary>
    public bool HasPlaceholder => Calls.Exists(call => call.Exists(word => Regex.IsMatch(word, "^[A-Z]{4,}$")));

    public static IEnumerable<string> Expand(string word) =>
        word.Contains('*') ? Directory.GetFiles(".", word).Select(Path.GetFileName).DefaultIfEmpty(word) : [word];
}
