using Spectre.Console;

namespace Taktwise.Cli.Output;

/// <summary>Draws the station table in colour, wrapped to the screen. Nothing else loads Spectre.Console.</summary>
internal static class RichStationTable
{
    public static void Write(StationTable stations, TextWriter writer, int width)
    {
        var barWidth = width switch { < 70 => 10, < 100 => 16, _ => 24 };
        var table = new Table().Border(TableBorder.Rounded).BorderStyle(new Style(decoration: Decoration.Dim)).AddColumn(Heading("Station"));
        foreach (var heading in stations.NumberHeadings)
            table.AddColumn(Heading(heading).RightAligned().NoWrap());
        table.AddColumn(Heading(stations.BarHeading).NoWrap()).AddColumn(Heading("Tasks"));

        foreach (var station in stations.Stations)
        {
            var (load, peak, idle) = stations.Bar(station, barWidth);
            var colour = stations.IsBottleneck(station) ? "olive" : "green";
            table.AddRow(
            [
                new Text(StationTable.Label(station)),
                .. stations.Numbers(station).Select(number => new Text(number)),
                new Markup($"[{colour}]{new string('█', load)}{new string('▒', peak)}[/][dim]{new string('·', idle)}[/]"),
                new Text(string.Join('\n', stations.TaskRows(station))),
            ]);
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings { Ansi = AnsiSupport.Yes, ColorSystem = ColorSystemSupport.Standard, Out = new AnsiConsoleOutput(writer) });
        console.Profile.Width = width;
        console.Write(table);
    }

    private static TableColumn Heading(string text) => new(new Text(text, new Style(decoration: Decoration.Bold)));
}
