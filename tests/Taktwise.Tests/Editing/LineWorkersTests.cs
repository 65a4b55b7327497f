using Taktwise.Editing;
using Amounts = System.Collections.Generic.Dictionary<string, decimal>;
using Times = System.Collections.Generic.Dictionary<string, Taktwise.TaskTime>;

namespace Taktwise.Tests.Editing;

public class LineWorkersTests
{
    private static readonly Draft Shop = new(
        new()
        {
            Layout = Layout.TwoSided,
            Models = [new("X", 1), new("Y", 1)],
            Stations = [new(), new(), new()],
            Workers =
            [
                new("Ana")
                {
                    Skills = ["weld"],
                    Times = new Times { ["a"] = new(new Amounts { ["X"] = 3, ["Y"] = 5 }) },
                    Station = 3,
                    Side = "left",
                    CurrentStation = 2,
                },
                new("Ben") { Cannot = ["b"] },
                new("Cy"),
            ],
            Tasks = [new("a", 4), new("b", 4) { Skill = "weld" }, new("c", 4)],
        }
    )
    {
        Places =
        [
            new("a", 3) { Side = "left", Workers = ["Ana"] },
            new("b", 3) { Side = "left", Workers = ["Ana"] },
            new("c", 3) { Side = "right", Workers = ["Ben"] },
        ],
    };

    private static Worker Ana => Shop.Line.Workers[0];

    [Fact]
    public void A_new_id_carries_through_the_balance_and_a_removed_person_is_replaced()
    {
        Assert.Equal(["Ana", "Bo"], Who(LineWorkers.Rename(Shop, 1, " Bo ")));
        Assert.Equal(["Ana", "Cy"], Who(Shop.With(Shop.Line with { Workers = Shop.Line.Workers.Without(1) })));
        Assert.Contains(
            "already a person",
            Assert.Throws<LineException>(() => LineWorkers.Rename(Shop, 1, "Ana")).Message
        );
        Assert.Throws<LineException>(() => LineWorkers.Add(Shop.Line, ["Di", "Di"]));
    }

    [Fact]
    public void An_absence_leaves_a_gap_where_the_person_stood_even_if_no_place_named_them()
    {
        var open = Shop with { Places = [.. Shop.Places.Select(place => place with { Workers = [] })] };
        open = open.With(open.Line.WithEachWorker(worker => worker with { CurrentStation = null }));
        var stood = Who(open)[1];

        var draft = LineWorkers.WithAbsence(open, open.Measure(), worker => worker.Id == stood);

        Assert.Equal(
            ("worker-absent", stood),
            draft.Measure().Breaches.Select(breach => (breach.Code, breach.Worker)).Single()
        );
    }

    [Fact]
    public void An_import_moves_people_only_if_it_says_where_they_stand_today()
    {
        string[] After(Func<Worker, Worker> change) =>
            Who(LineWorkers.Imported(Shop, Shop.Measure(), Shop.Line.WithEachWorker(change)));

        Assert.Equal(["Ana", "Ben"], After(worker => worker with { Pace = worker.Id == "Cy" ? 2 : 1 }));
        Assert.Equal(["Ana", "Cy"], After(worker => worker with { CurrentStation = worker.Id == "Ben" ? null : 3 }));
    }

    [Fact]
    public void Own_times_and_bars_follow_tasks_and_models()
    {
        var swapped = LineTasks.Rename(Shop, new Dictionary<string, string> { ["a"] = "b", ["b"] = "a" }).Line;
        Assert.Equal(("b", "a"), (swapped.Workers[0].Times.Keys.Single(), swapped.Workers[1].Cannot.Single()));
        Assert.Empty(LineValidator.Check(LineTasks.Delete(Shop.Line, new HashSet<string> { "a", "b" })));

        string Own(Line line) => AbilityCells.Show(line, line.Workers[0], line.Tasks[0]);
        Assert.Equal("3 / 5", Own(LineModels.Rename(Shop.Line, 0, "Z")));
        Assert.Equal("3 / 5 / 3", Own(LineModels.Add(Shop.Line)));
        Assert.Empty(LineValidator.Check(LineModels.Remove(Shop.Line, 0)));
        Assert.Equal("5", Own(LineModels.Remove(LineModels.Remove(Shop.Line, 0), 0)));
    }

    [Fact]
    public void Pins_follow_sides_positions_and_the_layout()
    {
        Assert.Equal("kerb", LineStations.RenameSide(Shop, 0, "kerb").Line.Workers[0].Side);
        var moved = LineStations.Remove(Shop, 2).Line.Workers[0];
        Assert.Equal((2, null), (moved.Station, moved.CurrentStation));
        Assert.Contains("Ana is pinned", Assert.Throws<LineException>(() => LineStations.Remove(Shop, 3)).Message);

        var straight = Shop.With(LineStations.WithLayout(Shop.Line, Layout.Straight));
        Assert.Equal(["Ana"], Who(straight));
        Assert.Empty(straight.Measure().BrokenRules);
        var sided = straight
            .With(PlaceLists.Of(straight.Measure()))
            .With(
                Shop.Line with
                {
                    Tasks = [.. Shop.Line.Tasks.Select(task => task with { Side = task.Id == "c" ? "right" : "left" })],
                }
            );
        Assert.Equal(["Ana", "Ben"], Who(sided));
    }

    [Fact]
    public void Each_rule_on_replicas_clears_the_other_and_the_balance_keeps_its_replicas()
    {
        Draft draft = new(new() { ReplicateAbove = 5, Tasks = [new("a", 12)] }) { Places = [new("a", 1)] };

        var chosen = LineStations.Set(draft, draft.Measure(), new MaxReplicasRule(), 4);
        var back = LineStations.Set(chosen, chosen.Measure(), new ReplicateAboveRule(), 6);

        Assert.Equal((null, 4, 3), (chosen.Line.ReplicateAbove, chosen.Line.MaxReplicas, chosen.Measure().Operators));
        Assert.Equal((6, null, 2), (back.Line.ReplicateAbove, back.Line.MaxReplicas, back.Measure().Operators));
    }

    [Theory]
    [InlineData("No", "no")]
    [InlineData("-", "no")]
    [InlineData("yes", "3 / 5")]
    [InlineData("", "")]
    [InlineData("4,5", "4.5")]
    [InlineData("2/0", "2 / 0")]
    public void A_cell_of_the_matrix_reads_what_people_type(string typed, string shown)
    {
        var barred = Ana with { Cannot = ["a"] };
        var task = Shop.Line.Tasks[0];

        Assert.Equal(shown, AbilityCells.Show(Shop.Line, AbilityCells.Enter(Shop.Line, barred, task, typed), task));
    }

    [Theory]
    [InlineData(0, "x", "Type yes, no, or a time")]
    [InlineData(0, "0", "no for someone who cannot")]
    [InlineData(0, "1/2/3", "X / Y")]
    [InlineData(1, "yes", "lacks the skill \"weld\"")]
    public void A_cell_that_could_be_misread_is_refused(int task, string typed, string why) =>
        Assert.Contains(
            why,
            Assert
                .Throws<LineException>(() => AbilityCells.Enter(Shop.Line, new("Cy"), Shop.Line.Tasks[task], typed))
                .Message
        );

    [Fact]
    public void A_tasks_skill_takes_the_spelling_that_the_workers_have() =>
        Assert.Equal("weld", LineCells.Enter(Shop, [new(2, "skill", "Weld")], []).Draft.Line.Tasks[2].Skill);

    private static string[] Who(Draft draft) =>
        [.. draft.Measure().Stations.SelectMany(station => station.Workers).Select(worker => worker.Id)];
}
