using Taktwise.Disassembly;
using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LineTasksTests
{
    private static readonly Line Lamp = new()
    {
        Tasks =
        [
            new("10", 1) { Name = "Place base" },
            new("20", 2) { Name = "Place arm", After = ["10"] },
            new("30", 3) { After = ["20"] },
            new("40", 4) { After = ["30"] },
        ],
        Together =
        [
            ["10", "20"],
        ],
        Apart =
        [
            ["10", "30", "40"],
        ],
    };

    private static readonly Line Radio = new()
    {
        Tasks = [new("1", 1), new("2", 1)],
        Disassembly = new()
        {
            Tasks = [new("1") { Into = ["lid"] }, new("2") { Into = ["board"] }],
            Parts = [new("lid"), new("board")],
            Sequences =
            [
                new Sequence(new Dictionary<string, decimal> { ["1"] = 1, ["2"] = 2 }),
                new Sequence(new Dictionary<string, decimal> { ["2"] = 3 }),
            ],
        },
    };

    [Fact]
    public void A_new_id_carries_through_arcs_rules_places_and_pins()
    {
        var draft = LineTasks.Rename(
            new(Lamp) { Places = [new("10", 1), new("20", 2)], Pinned = ["10"] },
            new Dictionary<string, string> { ["10"] = "A" }
        );

        Assert.Empty(LineValidator.Check(draft.Line));
        Assert.Equal(
            ["A", "A", "A", "A", "A"],
            [
                draft.Line.Tasks[1].After[0],
                draft.Line.Together[0][0],
                draft.Line.Apart[0][0],
                draft.Places[0].Task,
                draft.Pinned[0],
            ]
        );
    }

    [Fact]
    public void Deleting_keeps_the_order_of_the_rest_and_drops_a_group_left_with_one_task()
    {
        var line = LineTasks.Delete(Lamp, new HashSet<string> { "20", "30" });

        Assert.Equal(["10"], line.Tasks[1].After);
        Assert.Empty(line.Together);
        Assert.Equal(["10", "40"], Assert.Single(line.Apart));
    }

    [Fact]
    public void Renaming_and_deleting_carry_through_the_disassembly()
    {
        var renamed = LineTasks.Rename(new(Radio), new Dictionary<string, string> { ["1"] = "open" }).Line;
        var line = LineTasks.Delete(renamed, new HashSet<string> { "2" });

        Assert.Empty(LineValidator.Check(renamed).Concat(LineValidator.Check(line)));
        Assert.Equal(["open"], Assert.Single(line.Disassembly.Sequences).Times.Keys);
    }

    [Fact]
    public void Rows_are_inserted_with_a_free_id_and_moved_as_a_block() =>
        Assert.Equal(
            ["20", "10", "50", "30", "40"],
            LineTasks.Move(LineTasks.Insert(Lamp, 1), 0, 2, 1).Tasks.Select(task => task.Id)
        );

    [Fact]
    public void Tasks_are_found_by_ids_or_by_a_name_that_is_not_in_doubt()
    {
        Assert.Equal(["10", "30", "40"], LineTasks.Find(Lamp, "10, 30 40"));
        Assert.Equal(["20"], LineTasks.Find(Lamp, "ARM"));
        Assert.Contains("10 or 20", Assert.Throws<LineException>(() => LineTasks.Find(Lamp, "place")).Message);
        Assert.Contains("\"99\"", Assert.Throws<LineException>(() => LineTasks.Find(Lamp, "10, 99")).Message);
    }
}
