namespace Taktwise.Cli.Tests.Commands;

public class MethodsCommandTests : CommandTest
{
    [Fact]
    public void The_list_and_the_manual_name_every_method()
    {
        var (list, manual) = (Run("methods").Succeeds().Out, Page("methods.md"));

        Assert.All(PublishedMethod.All, method => Assert.Contains($"\n{method.Name} ", list));
        Assert.All(PublishedMethod.All, method => Assert.Contains($"`{method.Name}`", manual));
        Assert.Matches("2-antbal +two-sided, multi-sided +operators .*synchronous", list);
    }

    [Fact]
    public void One_method_shows_its_parameters() =>
        Assert.Matches(@"rho +0\.2 ", Run("methods", "antbal").Succeeds().Out);

    [Fact]
    public void The_result_records_the_parameters_that_were_set() =>
        Assert.Equal(
            "antbal colonies=2 ants=3",
            (string)
                Run(
                        "solve",
                        SaveLine(),
                        "--method",
                        "antbal",
                        "--set",
                        "ants=3",
                        "--set",
                        "colonies=2",
                        "--format",
                        "json"
                    )
                    .Succeeds()
                    .Json["method"]
        );

    [Theory]
    [InlineData("--method antbal --set aunts=3", "The parameters are: colonies, ants,")]
    [InlineData("--method antbal --set rho=2", "takes a number from 0 to 1, not '2'")]
    [InlineData("--method antbal --set r1=0.9", "add up to more than 1")]
    [InlineData("--method antbal --set ants", "--set takes a name and a value")]
    [InlineData("--set ants=3", "There is no parameter 'ants' for auto")]
    [InlineData("--method antbal --layout u", "antbal does not handle the u layout")]
    [InlineData("--method antbal --explain", "Give one as --method: longest-time,")]
    public void Bad_choices_are_refused_with_the_good_ones(string options, string words) =>
        Run(["solve", SaveLine(), .. options.Split(' ')]).IsRefused(words);

    [Fact]
    public void Explain_shows_the_weights_the_candidates_and_the_time_left()
    {
        var text = Run("solve", SaveLine(), "--method", "positional-weight", "--explain").Succeeds().Out;

        Assert.Contains("a: time 4, weight 17", text);
        Assert.Contains("candidates c (7); choose c; time left 3", text);
    }

    [Fact]
    public void Explain_leaves_standard_output_to_the_JSON()
    {
        var outcome = Run(
                "solve",
                SaveLine("'operators': 2,"),
                "--method",
                "reverse-rpw",
                "--explain",
                "--format",
                "json"
            )
            .Succeeds();

        Assert.Equal(10, (double)outcome.Json["value"]);
        Assert.Contains("Station 2, with 10 to fill", outcome.Error);
    }

    [Fact]
    public void The_trade_offs_are_printed_with_the_balance() =>
        Assert.Contains(
            "Net flow",
            Run("solve", SaveLine("'operators': 2, 'objective': 'smooth',"), "--method", "multi-product-gga")
                .Succeeds()
                .Out
        );

    [Fact]
    public void A_study_gives_a_setting_to_the_methods_that_have_it()
    {
        Run("bench", SaveLine(), "--methods", "hoffmann,comsoal", "--set", "iterations=5", "--output", At("study.csv"))
            .Succeeds();

        Assert.Equal(
            ["method", "hoffmann", "comsoal iterations=5"],
            File.ReadAllLines(At("study.csv")).Select(row => row.Split(',')[2].Trim('"'))
        );
    }
}
