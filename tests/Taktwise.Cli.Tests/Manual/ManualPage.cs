using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Taktwise.Cli.Tests.Manual;

/// <summary>One Markdown page of the checkout, by its path from the root.</summary>
internal sealed class ManualPage
{
    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly MarkdownDocument document;

    public ManualPage(string name)
    {
        Text = File.ReadAllText(Path.Join(Root, name)).ReplaceLineEndings("\n");
        document = Markdown.Parse(Text, GitHub);
    }

    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string[] Names { get; } =
    [
        .. Directory
            .GetFiles(Root, "*.md")
            .Concat(
                new[] { "docs", "examples" }.SelectMany(folder =>
                    Directory.GetFiles(Path.Join(Root, folder), "*.md", SearchOption.AllDirectories)
                )
            )
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    public string Text { get; }

    public IEnumerable<string> Anchors =>
        document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public IEnumerable<string> Links => document.Descendants<LinkInline>().Select(link => link.Url);

    /// <summary>The blocks that the sentence before them tells the reader to save, by file name.</summary>
    public IEnumerable<(string Name, string Text)> FilesToSave =>
        from pair in document.Zip(document.Skip(1))
        where pair is (ParagraphBlock, FencedCodeBlock)
        let name = Regex.Match(Text.Substring(pair.First.Span.Start, pair.First.Span.Length), @"Save this as\s`(.+?)`")
        where name.Success
        select (name.Groups[1].Value, Code(pair.Second));

    /// <summary>
    /// Each shell line that runs taktwise, in the page's order, with the output that the page shows for it.
    /// </summary>
    public IEnumerable<(ShellLine Line, string Shown)> Commands =>
        document
            .Descendants()
            .SelectMany(node =>
                node switch
                {
                    CodeInline code when code.Content.StartsWith("taktwise ", StringComparison.Ordinal) =>
                    [
                        (new(code.Content), ""),
                    ],
                    FencedCodeBlock { Info: "text" } block
                        when Code(block).Split('\n', 2) is [['$', ' ', .. var typed], var shown] =>
                    [
                        (new(typed), shown),
                    ],
                    FencedCodeBlock { Info: "sh" or "bash" or "shell" or "console" or "" } block => Script(block),
                    _ => [],
                }
            )
            .Where(command => command.Line.Calls.Count > 0);

    public IEnumerable<string> Blocks(string language) =>
        document.Descendants<FencedCodeBlock>().Where(block => block.Info == language).Select(Code);

    private static string Code(Block block) => ((LeafBlock)block).Lines.ToString();

    private static IEnumerable<(ShellLine Line, string Shown)> Script(FencedCodeBlock block)
    {
        var rows = Code(block).Replace("\\\n", " ", StringComparison.Ordinal).Split('\n');
        var shown = block.Parent.ElementAtOrDefault(block.Parent.IndexOf(block) + 1)
            is FencedCodeBlock { Info: "text" } next
            ? Code(next)
            : "";
        return rows.Select((row, k) => (new ShellLine(row), k == rows.Length - 1 ? shown : ""));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "Taktwise.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
