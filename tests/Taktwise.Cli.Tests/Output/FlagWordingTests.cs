using Taktwise.Cli.Output;

namespace Taktwise.Cli.Tests.Output;

public class FlagWordingTests : CommandTest
{
    [Fact]
    public void Every_remedy_that_a_flag_applies_is_worded_for_the_command() =>
        Assert.Equal(
            [RemedyCode.RemoveSetting, RemedyCode.UseChoice],
            Enum.GetValues<RemedyCode>()
                .Where(code => FlagWording.Instance.Word(new Remedy(code, "", ["sheet"], "a", "b")) == "")
        );

    [Theory]
    [InlineData("", "--cycle (or --available with --demand) to find the fewest operators, or --operators")]
    [InlineData("'cycleTime': 10, 'disassembly': {},", "Plan it with `taktwise disassemble`")]
    [InlineData("'objective': 'operators', 'operators': 2,", "Give --cycle")]
    [InlineData("'objective': 'smooth', 'cycleTime': 10,", "Give --operators.")]
    [InlineData("'objective': 'cycle', 'cycleTime': 10,", "Give --operators, or list")]
    public void A_missing_goal_names_its_flags(string keys, string words) =>
        Run("solve", SaveLine(keys)).IsRefused(words);

    [Theory]
    [InlineData(
        "Task,Observed time,Standard time,After\nA,1,2,\nB,2,3,A",
        "--column time=\"Standard time\", or make them models with --models \"Observed time,Standard time\""
    )]
    [InlineData(
        "Task,Time\nA,1\nB,2",
        "--keep-row-order to do the tasks in the order of their rows, or --no-precedence"
    )]
    [InlineData("Task;Time;After\nA;1,234;\nB;5;A", "--decimal point or --decimal comma")]
    public void A_doubt_in_a_table_names_its_flags(string table, string words) =>
        Run("solve", Save("tasks.csv", table), "--cycle", "9").IsRefused(words);

    [Fact]
    public void A_warning_names_its_flag() =>
        Assert.Contains(
            "pass --column time=NAME",
            Run("convert", Save("tasks.csv", "Task,Foo,After\nA,1.5,\nB,2.5,A")).Error
        );

    [Fact]
    public void A_program_gets_the_faults_as_JSON_in_place_of_the_answer()
    {
        var outcome = Run(
            "solve",
            Save("tasks.csv", "Task,Time,After\nA,1,\nB,-2,A"),
            "--cycle",
            "9",
            "--format",
            "json"
        );

        var fault = Assert.Single(outcome.Json["errors"].AsArray());
        Assert.Equal((2, "out-of-range", 3), (outcome.Status, (string)fault["code"], (int)fault["rows"][0]));
        Assert.Contains((string)fault["detail"], outcome.Error);
    }
}
