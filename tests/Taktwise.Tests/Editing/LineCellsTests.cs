using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LineCellsTests
{
    private static readonly Draft Three = new(
        new() { Layout = Layout.TwoSided, Tasks = [new("A", 1), new("B", 2) { After = ["A"] }, new("C, rear", 3)] }
    );

    [Theory]
    [InlineData("time:", "12,5", "12.5")]
    [InlineData("after", "B A", "B, A")]
    [InlineData("after", "\"C, rear\"; B", "\"C, rear\", B")]
    [InlineData("stations", "1, 3-5", "1, 3, 4, 5")]
    [InlineData("side", "L", "left")]
    [InlineData("side", "e", "")]
    [InlineData("category", "w", "waste")]
    [InlineData("needs", "press;hoist", "press, hoist")]
    [InlineData("tool", "driver", "driver")]
    [InlineData("orientation", "on its side", "on its side")]
    [InlineData("x", "-1,5", "-1.5")]
    [InlineData("y", "0", "0")]
    [InlineData("currentStation", "2", "2")]
    [InlineData("quantities:kg", "4", "4")]
    public void A_cell_reads_what_people_type(string column, string typed, string shown)
    {
        var (draft, refused) = LineCells.Enter(Three, [new(0, column, typed)], ["kg"]);

        Assert.Empty(refused);
        Assert.Equal(
            shown,
            LineColumns.Of(draft.Line, []).Single(each => each.Key == column).Show(draft.Line.Tasks[0])
        );
    }

    [Theory]
    [InlineData("time:", "soon")]
    [InlineData("time:", "1,250")]
    [InlineData("stations", "5-3")]
    [InlineData("currentStation", "1.5")]
    [InlineData("category", "x")]
    [InlineData("id", "B")]
    [InlineData("id", " ")]
    public void A_text_with_no_reading_is_handed_back_and_changes_nothing(string column, string typed)
    {
        var (draft, refused) = LineCells.Enter(Three, [new(0, column, typed)], []);

        Assert.Same(Three, draft);
        Assert.Equal(typed, Assert.Single(refused).Text);
    }

    [Fact]
    public void A_tool_is_spelt_as_the_other_tasks_have_it()
    {
        var one = LineCells.Enter(Three, [new(0, "tool", "driver")], []).Draft;

        Assert.Equal("driver", LineCells.Enter(one, [new(1, "tool", "Driver")], []).Draft.Line.Tasks[1].Tool);
        Assert.Equal("Driver", LineCells.Enter(one, [new(0, "tool", "Driver")], []).Draft.Line.Tasks[0].Tool);
    }

    [Fact]
    public void A_pasted_block_swaps_ids_and_adds_rows()
    {
        var (draft, refused) = LineCells.Enter(
            Three,
            [new(0, "id", "B"), new(1, "id", "A"), new(3, "after", "E"), new(4, "id", "E")],
            []
        );

        Assert.Empty(refused);
        Assert.Equal(
            ["B:", "A:B", "C, rear:", "10:E", "E:"],
            draft.Line.Tasks.Select(task => $"{task.Id}:{string.Concat(task.After)}")
        );
    }

    [Fact]
    public void No_block_of_ids_leaves_two_tasks_with_one()
    {
        string[] ids = ["A", "B", "C, rear", "D", ""];
        foreach (var block in from a in ids from b in ids from c in ids from d in ids select new[] { a, b, c, d })
        {
            var (draft, _) = LineCells.Enter(Three, [.. block.Select((id, row) => new LineCell(row, "id", id))], []);
            Assert.Empty(LineValidator.Check(draft.Line));
        }
    }

    [Fact]
    public void One_models_time_leaves_the_others_as_they_were()
    {
        var task = LineCells
            .Enter(new(Three.Line with { Models = [new("X", 1), new("Y", 1)] }), [new(1, "time:Y", "7")], [])
            .Draft.Line.Tasks[1];

        Assert.Equal((2m, 7m), (task.Time.For("X"), task.Time.For("Y")));
    }
}
