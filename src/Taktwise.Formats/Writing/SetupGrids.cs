using Taktwise.Formats.Setups;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Writing;

/// <summary>Lays out a line's set-up times, and the tasks' columns from which others follow.</summary>
internal static class SetupGrids
{
    public static readonly string[] InTasks =
    [
        "tasks.tool",
        "tasks.section",
        "tasks.orientation",
        "tasks.x",
        "tasks.y",
    ];

    public static List<GridColumn> TaskColumns(IReadOnlyList<WorkTask> tasks)
    {
        GridColumn Column(string title, string key, Func<WorkTask, object?> value) =>
            GridColumn.Of(title, tasks, value) with
            {
                Optional = true,
                Help = LineRules.Named($"tasks.{key}").Help,
            };
        GridColumn Labels(string title, string key, Func<WorkTask, string?> of, string? none = null)
        {
            // Reading takes texts that differ only in case for one.
            var spellings = tasks.Select(of).OfType<string>().Distinct().ToLookup(LabelColumns.Plainly);
            string? Cell(WorkTask task) =>
                of(task) is not { } text ? (spellings.Count > 0 ? none : null)
                : LabelColumns.IsMistakable(text) || spellings[LabelColumns.Plainly(text)].Count() > 1
                    ? CellText.Quote(text)
                : CellText.Write(text);
            return Column(title, key, Cell) with { IsText = true };
        }

        return
        [
            Labels("Hand tool", "tool", task => task.Tool),
            Labels("Section", "section", task => task.Section, none: "-"),
            Labels("Orientation", "orientation", task => task.Orientation),
            Column("Place x", "x", task => CellValues.Number(task.X)),
            Column("Place y", "y", task => CellValues.Number(task.Y)),
        ];
    }

    public static Grid Listed(Line line)
    {
        var setups = line.Setups;
        List<GridColumn> columns =
        [
            GridColumn.Of("From", setups, setup => CellValues.Label(setup.From)) with
            {
                IsText = true,
            },
            GridColumn.Of("To", setups, setup => CellValues.Label(setup.To)) with
            {
                IsText = true,
            },
            GridColumn.Of("Time", setups, setup =>
                setup is { Time: 0, Back: not 0 } ? null : CellValues.Number(setup.Time)
            ),
            GridColumn.Of("Back", setups, setup => setup.Back == 0 ? null : CellValues.Number(setup.Back)),
        ];
        return new("Set-ups", columns, setups.Count)
        {
            Guide =
                "Only for times between particular tasks or tools: a row for each pair. "
                + "Back counts from a station's last task to its first on the next unit.",
        };
    }
}
