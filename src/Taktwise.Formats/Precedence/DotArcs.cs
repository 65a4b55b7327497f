using System.Text.RegularExpressions;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Precedence;

/// <summary>The arcs of a Graphviz diagram. A node is a task's id, or has it as the first row of its label.</summary>
internal sealed partial class DotArcs
{
    private readonly string file;
    private readonly ReadLog log;
    private readonly List<(string From, string To, int Row)> edges = [];
    private readonly Dictionary<string, string> labels = [];

    public DotArcs(string text, string file, ReadLog log)
    {
        this.file = file;
        this.log = log;
        Parse(Tokens(text));
    }

    public IEnumerable<Cell> References => Nodes.Select(node => new Cell(IsNumbered(node) ? Label(node) : node));

    private IEnumerable<string> Nodes => edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct();

    public static bool Recognises(string text) => Opening().IsMatch(text);

    public void Read(Arcs arcs)
    {
        bool AllKnown(Func<string, string> id) => Nodes.All(node => arcs.Lists.Find(id(node)) is not null);
        var byLabel = AllKnown(node => node) ? Nodes.All(IsNumbered) && AllKnown(Label) : Nodes.All(labels.ContainsKey);
        var sheet = new Sheet(file, []);
        var unknown = new HashSet<string>();
        int? Find(string node, int row)
        {
            var id = byLabel ? Label(node) : node;
            var task = arcs.Lists.Find(id);
            if (task is null && unknown.Add(id))
                log.Error(
                    FaultCode.UnknownTask,
                    ReadLog.Row(file, row),
                    $"there is no task {ReadLog.Given(id)}. Correct the id, or add the task."
                );
            return task;
        }

        foreach (var (from, to, row) in edges)
        {
            if ((Find(from, row), Find(to, row)) is ({ } before, { } after))
                arcs.Add(before, after, sheet, row - 1, 0);
        }

        log.Note($"Precedence from the Graphviz diagram {file}.");
        if (edges.Count == 0)
            log.Warn(file, $"this has no arcs, so it adds no precedence. Check that it is the right file.");
    }

    private static List<Token> Tokens(string text)
    {
        var tokens = new List<Token>();
        var row = 1;
        var end = 0;
        foreach (var match in Word().EnumerateMatches(text))
        {
            row += text.AsSpan(end, match.Index - end).Count('\n');
            end = match.Index;
            var word = text.Substring(match.Index, match.Length);
            if (word is ['"', .. var quoted, '"'])
                tokens.Add(new(Unescape(quoted), IsName: true, row));
            else if (word is not (['/', '/' or '*', ..] or ['#', ..]))
                tokens.Add(new(word, IsName: word is not ("->" or "--") && !"{}[];,=:".Contains(word[0]), row));
        }

        return tokens;
    }

    private static string Unescape(string text) =>
        Escape()
            .Replace(text, escape => escape.Value[1] is 'n' or 'l' or 'r' ? "\n" : escape.Value[1..])
            .Replace("&amp;", "&", StringComparison.Ordinal);

    private string Label(string node) => labels.GetValueOrDefault(node, node);

    // The diagrams that Taktwise writes number their nodes.
    private bool IsNumbered(string node) =>
        labels.ContainsKey(node) && node is ['t', _, ..] && node[1..].All(char.IsAsciiDigit);

    private void Parse(List<Token> tokens)
    {
        // A pair of braces stands for all the nodes in it, as in "1 -> {2 3}".
        var open = new Stack<(List<string> Members, List<string>? Tails)>();
        List<string> members = [];
        List<string> last = [];
        List<string>? tails = null;
        var statement = 0;
        void Reach(List<string> nodes, int row)
        {
            if (tails is null)
                statement = edges.Count;
            if (edges.Count + ((long)(tails?.Count ?? 0) * nodes.Count) > Limits.Arcs)
                throw log.Stop(ReadLog.Row(file, row), LineSize.TooManyArcs);
            edges.AddRange((tails ?? []).SelectMany(tail => nodes.Select(head => (tail, head, row))));
            members.AddRange(nodes);
            last = nodes;
            tails = null;
        }

        for (var at = 0; at < tokens.Count; at++)
        {
            var token = tokens[at];
            var next = tokens.ElementAtOrDefault(at + 1);
            if (token.Is("--") || (tails is not null && !token.IsName && !token.Is("{")))
                throw Refuse(token, $"this is no arc from one task to another. Write it as in 1 -> 2.");
            if (token.Is("[") || token.Is(":"))
            {
                at = token.Is(":") ? at + 1 : Attributes(tokens, at, last, statement);
            }
            else if (token.Is("->"))
            {
                tails = last;
            }
            else if (token.Is("{"))
            {
                if (open.Count == Limits.JsonDepth)
                    throw Refuse(token, $"the braces are nested too deeply. List the arcs as in 1 -> 2.");
                open.Push((members, tails));
                members = [];
                tails = null;
            }
            else if (token.Is("}") && open.Count > 0)
            {
                var inner = members;
                (members, tails) = open.Pop();
                Reach(inner, token.Row);
            }
            else if (token.IsName && next?.Is("=") == true)
            {
                at += 2;
            }
            else if (token.IsName && token.Text is "subgraph" or "node" or "edge" or "graph")
            {
                at += token.Text == "subgraph" && next?.IsName == true ? 1 : 0;
                last = [];
                statement = edges.Count;
            }
            else if (token.IsName)
            {
                Reach([token.Text], token.Row);
            }
        }

        if (open.Count > 0)
            throw Refuse(tokens[^1], $"the diagram ends before its closing brace. Check that the file is whole.");
    }

    /// <returns>The index of the closing bracket.</returns>
    private int Attributes(List<Token> tokens, int at, List<string> nodes, int statement)
    {
        for (; at + 2 < tokens.Count && !tokens[at].Is("]"); at++)
        {
            var (key, value) = (tokens[at].Text, tokens[at + 2].Text);
            if (!tokens[at + 1].Is("="))
                continue;
            if (key == "label" && statement == edges.Count && nodes is [var node])
                labels[node] = value.Split('\n')[0];

            // An invisible edge only steers the layout.
            if (key == "style" && value == "invis")
                edges.RemoveRange(statement, edges.Count - statement);
        }

        return at;
    }

    private LineException Refuse(Token token, Sentence text) =>
        log.Stop(FaultCode.BadSyntax, ReadLog.Row(file, token.Row), text);

    [GeneratedRegex(
        """\A(?>\s+|//.*|#.*|/\*[\s\S]*?\*/)*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|\w+)?\s*\{""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Opening();

    [GeneratedRegex(
        """
            "(?>[^"\\]+|\\[\s\S])*"|//.*|\#.*|/\*[\s\S]*?(?:\*/|\z)|->|--|[{}\[\];,=:]|(?:[^\s{}\[\];,=:"-]|-(?![->]))+
            """
    )]
    private static partial Regex Word();

    [GeneratedRegex(@"\\[\s\S]")]
    private static partial Regex Escape();

    private sealed record Token(string Text, bool IsName, int Row)
    {
        public bool Is(string mark) => !IsName && Text == mark;
    }
}
