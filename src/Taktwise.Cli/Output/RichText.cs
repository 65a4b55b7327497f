using Spectre.Console;
using Spectre.Console.Rendering;

namespace Taktwise.Cli.Output;

/// <summary>Draws in colour, wrapped to the screen. Nothing else loads Spectre.Console.</summary>
internal static class RichText
{
    public static void WriteSentence(string text, bool bold, TextWriter writer, int width)
    {
        Screen(writer, width).Write(new Text(text, new Style(decoration: bold ? Decoration.Bold : Decoration.None)));
        writer.WriteLine();
    }

    public static void WriteStations(StationTable stations, TextWriter writer, int width)
    {
        var barWidth = width switch
        {
            < 70 => 8,
            < 100 => 14,
            _ => 24,
        };
        var table = new Table().NoBorder().AddColumns([.. stations.LabelHeadings.Select(Column)]);
        foreach (var heading in stations.NumberHeadings)
            table.AddColumn(Column(heading).RightAligned().NoWrap());
        table.AddColumn(Column(stations.BarHeading).NoWrap()).AddColumns([.. stations.TaskHeadings.Select(Column)]);

        foreach (var station in stations.Stations)
        {
            var (load, peak, idle) = stations.Bar(station, barWidth);
            var colour =
                stations.IsOver(station) ? "maroon"
                : stations.IsBottleneck(station) ? "olive"
                : "green";
            IRenderable[] lead =
            [
                .. stations.Labels(station).Select(label => new Text(label)),
                .. stations.Numbers(station).Select(number => new Text(number)),
                new Markup(
                    $"[{colour}]{new string('█', load)}{new string('▒', peak)}[/][dim]{new string('·', idle)}[/]"
                ),
            ];
            foreach (var row in stations.TaskRows(station))
            {
                table.AddRow([.. lead, .. row.Select(cell => new Text(cell))]);
                Array.Fill(lead, Text.Empty);
            }
        }

        Screen(writer, width).Write(table);
    }

    private static TableColumn Column(string heading) =>
        new TableColumn(new Text(heading, new Style(decoration: Decoration.Underline))).PadLeft(0).PadRight(2);

    private static IAnsiConsole Screen(TextWriter writer, int width)
    {
        var console = AnsiConsole.Create(
            new()
            {
                Ansi = AnsiSupport.Yes,
                ColorSystem = ColorSystemSupport.Standard,
                Out = new AnsiConsoleOutput(writer),
            }
        );
        console.Profile.Width = width;
        return console;
    }
}
