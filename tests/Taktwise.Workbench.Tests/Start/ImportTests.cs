using System.Text;
using Taktwise.Formats;
using Taktwise.Formats.Reading;
using Taktwise.Workbench.Controls;
using Taktwise.Workbench.Start;

namespace Taktwise.Workbench.Tests.Start;

public class ImportTests
{
    [Fact]
    public void Every_example_file_is_offered_and_reads()
    {
        var files = Directory.GetFiles(
            Path.Join(AppContext.BaseDirectory, "examples"),
            "*.json",
            SearchOption.AllDirectories
        );

        Assert.Equal(
            files.Select(Path.GetFileNameWithoutExtension).Order(),
            Example.All.Select(example => example.File).Order()
        );
        Assert.All(Example.All, example => Assert.NotEmpty(example.Read().Tasks));
    }

    [Theory]
    [InlineData("Task,Time\nA,1\nB,2")]
    [InlineData("Task,Observed time,Standard time,After\nA,1,2,\nB,2,3,A")]
    [InlineData("Task,Name,After\nA,x,\nB,y,A")]
    [InlineData("Task,Foo,Bar,After\nA,1,2,\nB,2,3,A")]
    [InlineData("Task,Foo,Bar\nA,1.5,\nB,2.5,A")]
    [InlineData("Task,Time,Side,After\nA,1,up,\nB,2,L,A")]
    [InlineData("Task;Time;After\nA;1,250;\nB;2,500;A")]
    [InlineData("<number of tasks>\n1\n<task times>\n1 5\n<end>")]
    public void Messages_name_the_controls_and_no_option(string text)
    {
        var read = Read(text, new());
        var messages = read
            .Faults.Select(fault => fault.Text)
            .Concat(read.Warnings.Select(warning => warning.Text))
            .ToList();

        Assert.Contains(messages, message => message.ToString().Contains("ReadOptions", StringComparison.Ordinal));
        Assert.All(messages, message => Assert.DoesNotMatch("--|ReadOptions", message.In(ControlWording.Instance)));
    }

    [Fact]
    public void A_role_moves_from_column_to_column_and_models_add_up()
    {
        const string Table = "Task,Time,Deluxe,Sport,After\nA,1,2,3,\nB,4,5,6,A";
        var read = Read(Table, new());
        string[] Correct(int column, string role) =>
            [.. (read = Read(Table, read.With(read.Columns[column], role))).Columns.Select(each => each.Role)];

        Assert.Equal(["id", "ignore", "time", "note", "predecessors"], Correct(2, "time"));
        Assert.Equal(["id", "ignore", "model-time", "model-time", "predecessors"], Correct(3, "model-time"));
        Assert.Equal(["Deluxe", "Sport"], read.Import.Line.Models.Select(model => model.Id));
        Assert.Equal(["id", "time", "ignore", "ignore", "predecessors"], Correct(1, "time"));
    }

    private static ImportPreview Read(string text, ReadOptions options) =>
        new(Encoding.UTF8.GetBytes(text), "Pasted cells", options);
}
