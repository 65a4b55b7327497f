using System.Text.RegularExpressions;

namespace Taktwise.Release.Tests.Architecture;

public class FaultCodeTests
{
    private static readonly string[] Libraries = ["Taktwise", "Taktwise.Formats", "Taktwise.CpSat", "Taktwise.Web"];

    [Fact]
    public void No_library_names_a_flag_or_a_command()
    {
        var recorded = File.ReadAllText(Checkout.Here("Recorded/commands.txt"));
        var flags = Regex.Matches(recorded, "--[a-z][a-z-]+").Select(flag => flag.Value).Distinct().ToList();
        var mention = new Regex($@"({string.Join('|', flags)})(?![\w-])|taktwise [a-z]+");

        Assert.Contains("--cycle", flags);
        Assert.Empty(
            from row in Rows(Libraries)
            from text in Regex.Matches(row.Text, "\".*\"|//.*")
            where mention.IsMatch(text.Value)
            select $"{row.File}: {row.Text.Trim()}"
        );
    }

    [Fact]
    public void Every_fault_is_thrown_with_a_code() =>
        Assert.Empty(
            from file in Rows([.. Libraries, "Taktwise.Workbench", "Taktwise.Cli"]).GroupBy(row => row.File)
            where Regex.IsMatch(string.Concat(file.Select(row => row.Text)), @"new LineException\(\s*(\$*""|Invariant)")
            select file.Key
        );

    [Theory]
    [InlineData("Taktwise.FaultCode", "Fault code")]
    [InlineData("Taktwise.RemedyCode", "Remedy code")]
    public void The_page_lists_every_code_and_no_other(string type, string heading)
    {
        var members = Enum.GetNames(typeof(Line).Assembly.GetType(type, throwOnError: true));
        var codes = members.Select(name => Regex.Replace(name, "(?<=.)[A-Z]", "-$0").ToLowerInvariant());

        Assert.Equal(codes.Order(), Listed(heading).Select(cells => cells[0]).Order());
    }

    [Fact]
    public void The_page_lists_every_breach_with_its_rule()
    {
        var source = string.Concat(
            Directory.GetFiles(Checkout.At("src/Taktwise/Evaluation"), "*Checks.cs").Select(File.ReadAllText)
        );
        var built = Regex
            .Matches(source, @"\b(?:Of\(|Excess\(|new\(|At\(\s*station,)\s*""(\w+)"",\s*""([a-z-]+)""")
            .Select(call => $"{call.Groups[2]} {call.Groups[1]}");

        Assert.Equal(built.Order(), Listed("Breach code").Select(cells => $"{cells[0]} {cells[1]}").Order());
    }

    private static IEnumerable<string[]> Listed(string heading) =>
        File.ReadLines(Checkout.At("docs/faults.md"))
            .SkipWhile(row => !row.StartsWith($"| {heading} |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(row => row.Length > 0)
            .Select(row => row.Split('|')[1..].Select(cell => cell.Trim(' ', '`')).ToArray());

    private static IEnumerable<(string File, string Text)> Rows(string[] projects) =>
        from project in projects
        from path in Directory.EnumerateFiles(Checkout.At($"src/{project}"), "*", SearchOption.AllDirectories)
        where Path.GetExtension(path) is ".cs" or ".razor" && !Regex.IsMatch(path, @"[\\/](obj|bin)[\\/]")
        from text in File.ReadLines(path)
        select (Path.GetRelativePath(Checkout.At("src"), path), text);
}
