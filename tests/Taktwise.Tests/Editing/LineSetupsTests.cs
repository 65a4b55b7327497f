using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LineSetupsTests
{
    private static readonly Line Lamp = new()
    {
        Tasks = [new("1", 1) { Name = "Place base" }, new("10", 2) { Name = "Place arm" }, new("20", 3)],
        Setups = [new("1", "10") { Time = 2 }, new("10", "20") { Time = 3 }, new("1", "10") { Back = 4 }],
    };

    [Theory]
    [InlineData("", "", "1>10 10>20")]
    [InlineData("1", "", "1>10")]
    [InlineData("place", "20", "10>20")]
    [InlineData("", "10, 20", "1>10 10>20")]
    [InlineData("shade", "", "")]
    public void Pairs_are_found_by_ids_or_names(string from, string to, string found) =>
        Assert.Equal(found, Shown(LineSetups.Pairs(Lamp, from, to)));

    [Fact]
    public void A_pair_that_a_file_lists_twice_is_edited_as_one()
    {
        var pair = LineSetups.Pairs(Lamp, "", "")[0];
        var line = LineSetups.Set(Lamp, pair with { Time = 5 });

        Assert.Equal([new("1", "10") { Time = 5, Back = 4 }, Lamp.Setups[1]], line.Setups);
        Assert.Equal([Lamp.Setups[1]], LineSetups.Remove(Lamp, pair).Setups);
    }

    [Fact]
    public void Only_pairs_that_are_new_and_of_known_tasks_are_added()
    {
        Assert.Equal("1>20", Shown(LineSetups.Add(Lamp, "base", "10, 20").Setups.Skip(3)));
        Assert.Contains("already", Assert.Throws<LineException>(() => LineSetups.Add(Lamp, "1", "10")).Message);
        Assert.Contains("two tasks", Assert.Throws<LineException>(() => LineSetups.Add(Lamp, "1", " ")).Message);
        Assert.Contains("\"99\"", Assert.Throws<LineException>(() => LineSetups.Add(Lamp, "1", "99")).Message);
    }

    [Fact]
    public void Set_ups_follow_a_renamed_task_and_go_with_a_deleted_one()
    {
        var renamed = LineCells.Enter(new(Lamp), [new(1, "id", "arm")], []).Draft.Line;

        Assert.Equal("1>arm arm>20 1>arm", Shown(renamed.Setups));
        Assert.Equal("arm>20", Shown(LineTasks.Delete(renamed, new HashSet<string> { "1" }).Setups));
    }

    private static string Shown(IEnumerable<Setup> pairs) =>
        string.Join(' ', pairs.Select(pair => $"{pair.From}>{pair.To}"));
}
