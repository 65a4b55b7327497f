using System.Text.RegularExpressions;

namespace Taktwise.Release.Tests.Architecture;

public class AddingARulePageTests
{
    [Fact]
    public void Each_excerpt_is_in_the_source_as_it_is_shown()
    {
        var page = File.ReadAllText(Checkout.At("docs/adding-a-rule.md")).ReplaceLineEndings("\n");
        var excerpts = Regex
            .Matches(page, "```csharp\n(.*?)```", RegexOptions.Singleline)
            .SelectMany(block => Regex.Split(block.Groups[1].Value, @"^ *\.\.\.$", RegexOptions.Multiline))
            .Select(Unindented)
            .ToList();
        var sources = Directory
            .EnumerateFiles(Checkout.At("src"), "*.cs", SearchOption.AllDirectories)
            .Select(path => Unindented(File.ReadAllText(path)))
            .ToList();

        Assert.NotEmpty(excerpts);
        Assert.All(excerpts, excerpt =>
            Assert.Contains(sources, text => text.Contains(excerpt, StringComparison.Ordinal))
        );
    }

    private static string Unindented(string text) => Regex.Replace(text, @"\s+", " ").Trim();
}
