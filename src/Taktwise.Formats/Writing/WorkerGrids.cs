using Taktwise.Formats.Headers;
using Taktwise.Formats.People;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Writing;

/// <summary>Lays a line's workers out as two tables: a row for each, and a row for each own time.</summary>
internal static class WorkerGrids
{
    /// <summary>The rules that these tables have a place for.</summary>
    public static readonly string[] Held =
    [
        "workers",
        "workers.id",
        "workers.name",
        "workers.pace",
        "workers.skills",
        "workers.times",
        "workers.cannot",
        "workers.absent",
        "workers.station",
        "workers.side",
        "workers.currentStation",
    ];

    public static Grid Workers(Line line)
    {
        var cells = new CellValues(line);
        GridColumn Column(string title, string key, Func<Worker, object?> value, bool isText = true) =>
            GridColumn.Of(title, line.Workers, value) with
            {
                IsText = isText,
                Help = LineRules.Named($"workers.{key}").Help,
            };

        // A bare number that is also a station's name would be read as that station.
        object? Position(int? position) =>
            position is { } number && WorkerCells.Position(line, Cell.Of(number)) != number
                ? CellText.Quote(Numbers.Text(number))
                : position;
        List<GridColumn> columns =
        [
            Column("Worker", "id", worker => Id(worker.Id)),
            Column("Name", "name", worker => CellValues.Text(worker.Name)),
            Column("Pace", "pace", worker => Pace(worker.Pace), isText: false),
            Column("Skills", "skills", worker => Skills(worker, line)),
            Column("Cannot", "cannot", worker => cells.Ids(worker.Cannot)),
            Column("Absent", "absent", worker => worker.Absent ? "yes" : null),
            Column("Pinned station", "station", worker => Position(worker.Station), isText: false),
            Column("Pinned side", "side", worker =>
                worker.Side is { } side && Vocabulary.IsNothing(side) ? CellText.Quote(side) : cells.Side(worker.Side)
            ),
            Column("Current station", "currentStation", worker => Position(worker.CurrentStation), isText: false),
        ];
        return new("Workers", columns, line.Workers.Count)
        {
            Guide =
                "Only to balance for particular people: a row for each. For a skills matrix, add a column for each "
                + "task, skill or machine type, with ticks, levels, percentages or times.",
        };
    }

    public static Grid OwnTimes(Line line)
    {
        var rows = line
            .Workers.SelectMany(worker =>
                worker.Times.Select(own => (Worker: worker.Id, Task: own.Key, Time: own.Value))
            )
            .ToList();
        GridColumn ModelTime(Model model) =>
            GridColumn.Of($"{Header.ModelPrefix} {CellText.Write(model.Id)}", rows, row =>
                CellValues.ModelTime(row.Time, model)
            ) with
            {
                Optional = true,
            };
        var titles = OwnTimesSheet.Titles;
        List<GridColumn> columns =
        [
            GridColumn.Of(titles[0], rows, row => Id(row.Worker)) with
            {
                IsText = true,
            },
            GridColumn.Of(titles[1], rows, row => CellValues.Text(row.Task)) with
            {
                IsText = true,
            },
            GridColumn.Of(titles[2], rows, row =>
                row.Time.PerModel is null ? CellValues.Number(row.Time.Longest) : null
            ),
            .. line.Models.Select(ModelTime),
        ];
        return new Grid("Own times", columns, rows.Count)
        {
            Guide = "Only where a worker's time for a task is not the task's time over their pace: a row for each.",
        }.Trimmed();
    }

    private static string Id(string id) =>
        PeopleWords.IsLabel(id) || PeopleWords.StartsLegend(id) ? CellText.Quote(id) : CellValues.Label(id);

    private static object? Pace(decimal pace) =>
        pace == 1 ? null
        : pace > WorkerCells.MostFactor ? CellText.Quote(Numbers.Text(pace))
        : CellValues.Number(pace);

    // Reading takes "Welding" for the tasks' "welding", unless the list has quotes.
    private static string? Skills(Worker worker, Line line) =>
        worker.Skills.Any(skill =>
            line.Tasks.Any(task => task.Skill is { } other && other != skill && Words.Key(other) == Words.Key(skill))
        )
            ? string.Join(", ", worker.Skills.Select(CellText.Quote))
            : CellValues.Names(worker.Skills);
}
