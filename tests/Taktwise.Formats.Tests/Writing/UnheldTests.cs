using Taktwise.Formats.Writing;

namespace Taktwise.Formats.Tests.Writing;

public class UnheldTests
{
    public static TheoryData<string> StationLimits =>
        [.. Line.Rules.OfType<LimitRule>().Where(rule => rule.Form == RuleForm.Rules).Select(rule => rule.Path)];

    [Fact]
    public void A_workbook_has_a_place_for_every_rule() =>
        Assert.Empty(LineRules.All.Where(rule => !LineGrids.Holds(rule)).Select(rule => rule.Path));

    [Theory]
    [MemberData(nameof(StationLimits))]
    public void A_limit_comes_back_from_each_format_or_is_refused_by_name(string path)
    {
        var rule = (LimitRule)LineRules.Named(path);
        var line = rule.With(new() { Tasks = [new("a", 4) { StandardDeviation = 1 }] }, rule.IsWhole ? 2 : 0.9m);

        foreach (var name in new[] { "t.json", "t.xlsx", "t.csv" })
        {
            using var written = new MemoryStream();
            LineFile.Content(line, name)(written);
            Assert.Equal(rule.Of(line), rule.Of(Files.Import(written.ToArray(), name: name).Line));
        }

        var refusal = Assert.Single(Assert.Throws<LineException>(() => LineFile.Content(line, "t.alb")).Errors);
        Assert.Equal(("unsupported-rule", $"\"{path}\""), (refusal.Code, refusal.Values["rules"]));
    }
}
