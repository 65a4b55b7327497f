using Taktwise.Editing;

namespace Taktwise.Tests.Editing;

public class LineStationsTests
{
    private static readonly Draft Sided = new(
        new()
        {
            Layout = Layout.TwoSided,
            Tasks =
            [
                new("A", 1)
                {
                    Side = "left",
                    Stations = [3],
                    CurrentStation = 3,
                },
                new("B", 1) { CurrentStation = 2 },
            ],
        }
    )
    {
        Places = [new("A", 3) { Side = "left" }, new("B", 2) { Side = "right" }],
    };

    [Fact]
    public void Removing_a_station_renumbers_the_later_ones_unless_a_task_is_tied_to_it()
    {
        var listed = Sided.With(LineStations.Add(Sided));
        var draft = LineStations.Remove(listed, 2);

        Assert.Equal(
            (2, 2, 2, null),
            (
                draft.Line.Stations.Count,
                draft.Line.Tasks[0].Stations[0],
                Assert.Single(draft.Places).Position,
                draft.Line.Tasks[1].CurrentStation
            )
        );
        Assert.Contains("Task A", Assert.Throws<LineException>(() => LineStations.Remove(listed, 3)).Message);
    }

    [Fact]
    public void A_sides_new_name_carries_through_tasks_and_places()
    {
        var draft = LineStations.RenameSide(Sided, 0, "kerb");

        Assert.Equal(
            ["kerb", "right", "kerb", "kerb"],
            [.. draft.Line.Sides, draft.Line.Tasks[0].Side, draft.Places[0].Side]
        );
    }
}
