namespace Taktwise.Cli.Tests.Commands;

public class TemplateCommandTests : CommandTest
{
    [Fact]
    public void The_template_solves_as_it_is()
    {
        Run("template", At("line.xlsx")).Succeeds();

        Assert.Equal(
            "optimal",
            (string)Run("solve", At("line.xlsx"), "--format", "json", "--no-polish").Succeeds().Json["status"]
        );
    }

    [Fact]
    public void A_workbook_that_exists_is_kept()
    {
        var workbook = Save("line.xlsx", "a week's work");

        Run("template", "--output", workbook).IsRefused("exists already");
        Assert.Equal("a week's work", File.ReadAllText(workbook));
    }
}
