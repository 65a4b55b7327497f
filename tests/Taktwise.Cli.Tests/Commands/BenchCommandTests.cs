using Taktwise.Cli.Studies;

namespace Taktwise.Cli.Tests.Commands;

public class BenchCommandTests : CommandTest
{
    public BenchCommandTests()
    {
        SaveLine(name: "lines/one.json");
        SaveLine("'cycleTime': 17,", "lines/more/two.json");
    }

    private string Results => At("study.csv");

    [Fact]
    public void There_is_a_row_for_each_file_method_and_seed()
    {
        var outcome = Bench("--methods", "auto,cp-sat", "--seeds", "1-2,9").Succeeds();

        var rows = ResultLog.Read(Results);
        Assert.Equal(12, rows.DistinctBy(row => (row["file"], row["method"], row["seed"])).Count());
        Assert.All(rows, row => Assert.Equal(row["file"] == "lines/one.json" ? "2" : "1", row["value"]));
        Assert.Matches(@"cp-sat +6 +6 +6 ", outcome.Out);
    }

    [Fact]
    public void A_study_cut_off_anywhere_resumes_to_the_same_runs()
    {
        Bench("--seeds", "1-2").Succeeds();
        var (whole, keys) = (File.ReadAllText(Results), Keys(Results));

        foreach (
            var length in new[]
            {
                0,
                20,
                whole.IndexOf('\n') + 1,
                whole.IndexOf('\n') + 30,
                whole.Length - 12,
                whole.Length - 1,
                whole.Length,
            }
        )
        {
            File.WriteAllText(Results, whole[..length]);

            Assert.Matches("auto +4 ", Bench("--seeds", "1-2").Succeeds().Out);
            Assert.Equal(keys, Keys(Results));
            Assert.StartsWith(whole[..(whole[..length].LastIndexOf('\n') + 1)], File.ReadAllText(Results));
        }
    }

    [Fact]
    public void An_interrupt_keeps_the_finished_runs_only()
    {
        using var interrupt = new CancellationTokenSource();
        Interrupt = interrupt.Token;
        OnNote = note =>
        {
            if (note.StartsWith("[1/4]", StringComparison.Ordinal))
                interrupt.Cancel();
        };

        Assert.Equal(1, Bench("--seeds", "1-2").Status);
        Assert.Single(Keys(Results));
    }

    [Fact]
    public void Another_time_limit_or_cycle_is_another_run()
    {
        Bench();
        Bench("--time-limit", "20");
        Bench("--cycle", "12");
        Bench("--cycle", "12.0");

        Assert.Equal(6, Keys(Results).Length);
    }

    [Fact]
    public void Shards_share_out_every_run_once_even_with_their_files_among_the_lines()
    {
        string[] parts = [At("lines/1.csv"), At("lines/2.csv"), At("lines/3.csv")];
        foreach (var (index, part) in parts.Index())
            Run("bench", At("lines"), "--seeds", "1-4", "--shard", $"{index + 1}/3", "-o", part).Succeeds();
        var joined = Save("joined.csv", string.Concat(parts.Select(File.ReadAllText)));

        Assert.Equal([3, 3, 2], parts.Select(part => Keys(part).Length));
        Assert.Equal(8, Keys(joined).Distinct().Count());
        Assert.Matches("auto +8 ", Run(["bench", "--summary", joined, .. parts]).Succeeds().Out);
    }

    [Fact]
    public void A_table_of_known_values_supplies_cases_with_their_options()
    {
        var table = Save(
            "sets/known.tsv",
            """
            file	options	lower	upper	other
            ../lines/one.json	--operators 2	10	10	x
            ../lines/one.json	--layout u --cycle 11	1	3	x
            ../lines/one.json	--cycle 5	infeasible	infeasible	x
            """
        );

        Run("bench", "--known", table, "-o", Results).Succeeds();

        Assert.Equal(
            [("operators=2", "equal"), ("cycle=11 layout=u", "better"), ("cycle=5", "equal")],
            ResultLog.Read(Results).Select(row => (row["options"], row["versus_known"]))
        );
    }

    [Fact]
    public void A_result_that_contradicts_a_known_optimum_is_named_and_exits_1()
    {
        var outcome = Bench("--known", Save("known.csv", "File,Optimum\none,3\ntwo.json,1\n"));

        Assert.Equal(1, outcome.Status);
        Assert.Contains("lines/one.json contradicts", outcome.Out);
        Assert.DoesNotContain("two.json", outcome.Out);
    }

    [Fact]
    public void A_bad_file_is_reported_and_the_rest_still_run()
    {
        Save("lines/broken.json", "{");

        var outcome = Bench();

        Assert.Equal((2, 2), (outcome.Status, Keys(Results).Length));
        Assert.Contains("broken.json", outcome.Error);
    }

    [Theory]
    [InlineData("Task,Time\na,4")]
    [InlineData("notes")]
    public void Some_other_file_is_never_taken_for_results(string text)
    {
        Save("study.csv", text);

        Bench().IsRefused("not a result file");
        Assert.Equal(text, File.ReadAllText(Results));
    }

    [Fact]
    public void Two_studies_cannot_write_one_file()
    {
        using var other = new ResultLog(Results);

        Bench().IsRefused("its own --output");
    }

    [Theory]
    [InlineData("--shard", "0/4")]
    [InlineData("--shard", "5/4")]
    [InlineData("--seeds", "5-1")]
    [InlineData("--seeds", "1,,2")]
    public void A_bad_value_is_refused_by_its_option(string option, string value) =>
        Bench(option, value).IsRefused($"{option} takes");

    private static string[] Keys(string results) => [.. ResultLog.Read(results).Select(row => row.Key)];

    private Outcome Bench(params string[] more) => Run(["bench", At("lines"), "--no-polish", "-o", Results, .. more]);
}
