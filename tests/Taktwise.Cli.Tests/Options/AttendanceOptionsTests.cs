namespace Taktwise.Cli.Tests.Options;

public class AttendanceOptionsTests : CommandTest
{
    private const string Workers = """
        'workers': [{'id': 'W1', 'name': 'Paz, Ana'}, {'id': 'W2', 'name': 'Bruno', 'absent': true},
            {'id': 'W3', 'name': 'Chen'}, {'id': 'W4', 'name': 'Chen'}],
        """;

    [Theory]
    [InlineData("W1 W2 W3", "--absent", "w1, W3")]
    [InlineData("W1 W2 W4", "--absent", "Paz, Ana", "--absent", "W4")]
    [InlineData("W3", "--absent", "W3", "--present", "bruno")]
    public void Workers_are_named_by_id_or_name(string absent, params string[] options)
    {
        var workers = Run(["convert", SaveLine(Workers), .. options]).Succeeds().Json["workers"].AsArray();

        Assert.Equal(
            absent,
            string.Join(' ', workers.Where(each => each["absent"] is not null).Select(each => each["id"]))
        );
    }

    [Theory]
    [InlineData("Did you mean \"Bruno\"?", "--absent", "Burno")]
    [InlineData("'Chen' could be W3 or W4", "--absent", "Chen")]
    [InlineData("both name Bruno", "--absent", "W2", "--present", "Bruno")]
    [InlineData("the line lists none", "--absent", "W2", "--no-workers")]
    [InlineData("one way", "--max-replicas", "2", "--replicate-above", "5")]
    public void A_slip_is_refused(string words, params string[] options) =>
        Run(["convert", SaveLine(Workers), .. options]).IsRefused(words);

    [Theory]
    [InlineData("replicateAbove", "--max-replicas", "maxReplicas")]
    [InlineData("maxReplicas", "--replicate-above", "replicateAbove")]
    public void One_way_to_replicate_replaces_the_files_other(string dropped, string option, string kept)
    {
        var line = Run("convert", SaveLine($"'{dropped}': 5,"), option, "3").Succeeds().Json;

        Assert.Equal((null, 3), (line[dropped], (int)line[kept]));
    }

    [Fact]
    public void A_doubt_about_the_matrix_names_its_flag_and_no_output_replaces_the_matrix()
    {
        var matrix = Save("m.csv", "Worker,a,b,c\nAna,3,4,5");

        Run("convert", SaveLine(), "--workers", matrix).IsRefused("--skill-cells levels or --skill-cells times");
        Run("convert", SaveLine(), "--workers", matrix, "--skill-cells", "times").Succeeds();
        Run("convert", SaveLine(), "--workers", matrix, "--output", matrix).IsRefused("input");
    }
}
