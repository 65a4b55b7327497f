namespace Taktwise.Web.Tests;

public class WorkSheetsTests
{
    [Fact]
    public void A_sheet_gives_notes_as_text_the_time_for_one_unit_and_stations_by_name()
    {
        var line = new Line
        {
            CycleTime = 10,
            StationNames = ["ST10", "ST20"],
            Tasks =
            [
                new("box", 24)
                {
                    Frequency = 0.25m,
                    CurrentStation = 2,
                    Notes = new Dictionary<string, string> { ["Key points"] = "<b>Tape</b> twice" },
                },
            ],
        };
        var sheet = Samples.Result(line, Samples.At(1, 0)).Page().All("article").Single();

        Assert.Equal(["Station 1: ST10"], sheet.Texts("h3"));
        Assert.Equal(["Key points: <b>Tape</b> twice"], sheet.All("tbody").Single().Texts("p"));
        Assert.Contains("6", sheet.All("tbody").Single().Texts("td"));
        Assert.EndsWith(
            "Done once in 4 units · Moved from station ST20",
            sheet.All("tbody").Single().Texts("td").Last()
        );
    }

    [Fact]
    public void A_sheet_gives_times_at_the_stations_speed_and_says_where_predecessors_are_done()
    {
        var line = new Line
        {
            CycleTime = 10,
            TimeUnit = "s",
            Stations =
            [
                new(),
                new()
                {
                    Name = "Cell",
                    Speed = 2,
                    Equipment = ["oven"],
                },
            ],
            Tasks =
            [
                new("a", 9),
                new("b", 16)
                {
                    Name = "Cure",
                    After = ["a"],
                    Needs = ["oven"],
                    AttendedTime = 3,
                    CurrentStation = 1,
                },
            ],
        };
        var sheet = Samples.Result(line, Samples.At(1, 0), Samples.At(2, 1)).Page().All("article").Last();

        Assert.Equal(["Station 2: Cell"], sheet.Texts("h3"));
        Assert.Equal(
            ["1", "Cure", "1.5", "After a (St 1) · Uses oven · Runs on unattended, 8 s in all · Moved from station 1"],
            sheet.All("tbody").Single().Texts("td")
        );
    }
}
