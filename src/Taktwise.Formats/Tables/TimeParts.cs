using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Reads the times that a yamazumi sheet spreads over columns, and makes a task of each.</summary>
internal sealed class TimeParts(Table table, List<TimePart> parts, TimeCells cells, ReadLog log)
{
    private readonly Dictionary<int, List<(TimePart Part, decimal Time)>> read = [];

    public static bool IsMarked(Cell cell) =>
        cell.LooksNumeric
            ? NumberText.Guess(cell) != 0
            : !cell.IsEmpty
                && cell.Text is not ("-" or "–" or "FALSE" or "False")
                && !Vocabulary.Nothing.Contains(Words.Key(cell.Text));

    /// <summary>Whether a station's own list has a task in this row, and not its total.</summary>
    public static bool IsListed(Table table, TimePart part, int row) =>
        table[row, part.Names!] is { IsEmpty: false } name
        && Words.Key(name.Text.Split('(', '[')[0]) is var key
        && !Words.Of(name.Text).Exists(Vocabulary.Totals.Contains)
        && !Vocabulary.CycleTimes.Contains(key)
        && !StationWords.Facts.Contains(key);

    /// <summary>The sum of a row's times.</summary>
    public decimal Time(int row, string id)
    {
        var given = parts.FindAll(part =>
            part.Names is not null
                ? IsListed(table, part, row)
                : table[row, part.Column] is var cell
                    && (cell.Kind != CellKind.Text || !Vocabulary.IsNothing(cell.Text))
        );

        // Reading a cell that has no time reports it.
        if (given.Count == 0)
            given = [parts.Find(part => !table[row, part.Column].IsEmpty) ?? parts[0]];
        var times = given.ConvertAll(part =>
            (
                Part: part,
                Time: cells.Read(
                    row,
                    part.Column,
                    $"the time of task {(part.Names is null ? id : table[row, part.Names].Text)}"
                ) ?? 0
            )
        );
        read[row] = times.FindAll(each => each.Time > 0 || times.Count == 1);
        return times.Sum(each => each.Time);
    }

    /// <summary>
    /// Gives each task its station and category, and parts a row that has several into as many tasks.
    /// </summary>
    /// <param name="line">The line with a task for each row.</param>
    /// <param name="rows">Those rows.</param>
    /// <param name="positions">Numbers the stations.</param>
    /// <param name="standard">Turns a time of the sheet, in the row of a task, into the task's.</param>
    /// <param name="hasIds">Whether the ids are the sheet's own.</param>
    /// <returns>The line, and the row of each of its tasks.</returns>
    public (Line Line, List<int> Rows) Split(
        Line line,
        List<int> rows,
        StationNumbers positions,
        Func<int, decimal, decimal> standard,
        bool hasIds
    )
    {
        var nvaIsWaste = CategoryWords.NvaIsWaste([
            .. rows.SelectMany(row => parts.Select(part => CategoryKey(part, row))).Distinct(),
        ]);
        if (nvaIsWaste)
            log.Note($"{TaskDetails.NvaIsWaste}");
        WorkTask Placed(WorkTask task, TimePart part, int row) =>
            task with
            {
                Name = part.Names is null ? part.Element ?? task.Name : table[row, part.Names].Text,
                CurrentStation = part.Station is { } station ? positions.Of(station) : task.CurrentStation,
                Category = CategoryWords.Of(CategoryKey(part, row), nvaIsWaste) ?? task.Category,
            };
        var pieces = new List<Piece>();
        foreach (var (index, task) in line.Tasks.Index())
        {
            var row = rows[index];
            var marks = parts.Where(part => part.IsMark && IsMarked(table[row, part.Column]));
            var times = read.GetValueOrDefault(row, []);
            if (times.Count == 0)
                pieces.Add(new(marks.Aggregate(task, (marked, part) => Placed(marked, part, row)), index, ""));
            pieces.AddRange(
                times.Select(each => new Piece(
                    Placed(task, each.Part, row) with
                    {
                        Time = standard(index, each.Time),
                        AttendedTime = times.Count > 1 ? null : task.AttendedTime,
                        StandardDeviation = Share(task.StandardDeviation, each.Time, times.Sum(time => time.Time)),
                    },
                    index,
                    each.Part.Label
                ))
            );
            if (times.Count > 1 && (task.AttendedTime is not null || task.Quantities.Count > 0))
                log.Error(
                    FaultCode.Contradiction,
                    table.Sheet.Place(row),
                    $"task {task.Id:task} has several times, and an attended time or a quantity that cannot be "
                        + $"shared out among them. Give each time a row."
                );
        }

        var spread = pieces
            .GroupBy(piece => piece.Source)
            .FirstOrDefault(same => same.DistinctBy(piece => piece.Task.CurrentStation).Count() > 1);
        if (spread is not null || parts[0] is not { Names: null, Element: null })
            return ByStation(line, pieces, rows, hasIds && parts[0].Element is null, spread?.Key ?? 0);
        return (
            pieces.Count == rows.Count
                ? line with
                {
                    Tasks = pieces.ConvertAll(piece => piece.Task),
                }
                : Chained(line, pieces),
            pieces.ConvertAll(piece => rows[piece.Source])
        );
    }

    // The parts' variances add up to the row's.
    private static decimal? Share(decimal? deviation, decimal time, decimal whole) =>
        deviation is null || time == whole
            ? deviation
            : Math.Round(deviation.Value * (decimal)Math.Sqrt((double)(time / whole)), 6);

    private static string Free(string id, HashSet<string> taken)
    {
        while (!taken.Add(id))
            id += "+";
        return id;
    }

    private string CategoryKey(TimePart part, int row) =>
        Words.Key(part.Categories is { } column ? table[row, column].Text : part.Category ?? "");

    // The parts of one element follow each other and stay at one station, as the element would.
    private Line Chained(Line line, List<Piece> pieces)
    {
        var taken = line.Tasks.Select(task => task.Id).ToHashSet();
        var tasks = new List<WorkTask>();
        var last = new Dictionary<string, string>();
        var pairs = new List<IReadOnlyList<string>>();
        foreach (var (index, piece) in pieces.Index())
        {
            var task = piece.Task;
            if (index > 0 && pieces[index - 1].Source == piece.Source)
            {
                task = task with { Id = Free($"{task.Id} {piece.Label}", taken), After = [tasks[^1].Id] };
                pairs.Add([tasks[^1].Id, task.Id]);
            }

            tasks.Add(task);
            last[piece.Task.Id] = task.Id;
        }

        log.Note($"A row with times in several categories becomes a task for each, and these stay together.");
        return line with
        {
            Tasks =
            [
                .. tasks.Zip(pieces, (task, piece) =>
                    task.Id == piece.Task.Id
                        ? task with
                        {
                            After = [.. task.After.Select(id => last.GetValueOrDefault(id, id))],
                        }
                        : task
                ),
            ],
            Together = [.. line.Together, .. pairs],
        };
    }

    // Each station's column is a list of its own, so the line runs down one column after the other.
    private (Line Line, List<int> Rows) ByStation(
        Line line,
        List<Piece> pieces,
        List<int> rows,
        bool hasIds,
        int spread
    )
    {
        var inOrder = log.Options.KeepRowOrder;
        if (
            (!inOrder && line.Tasks.Any(task => task.After.Count > 0))
            || LineRules.Groups.Any(rule => rule.Of(line).Count > 0)
        )
            log.Error(
                FaultCode.Contradiction,
                table.Sheet.Place(rows[spread]),
                $"task {line.Tasks[spread].Id:task} has times under several stations, so it is not clear which of "
                    + $"them the precedence and rules mean. Give each time a row."
            );
        pieces =
        [
            .. pieces
                .Where(piece => piece.Task.Time.Longest > 0 || piece.Task.CurrentStation is not null)
                .OrderBy(piece => piece.Task.CurrentStation),
        ];
        var counts = pieces.CountBy(piece => piece.Source).ToDictionary();
        var taken = line.Tasks.Select(task => task.Id).ToHashSet();
        var tasks = new List<WorkTask>();
        var pairs = new List<IReadOnlyList<string>>();
        foreach (var (index, (task, source, label)) in pieces.Index())
        {
            var id =
                !hasIds ? Numbers.Text(index + 1)
                : counts[source] > 1 ? Free($"{task.Id} ({label})", taken)
                : task.Id;
            var sameElement =
                parts[0].Element is null
                && index > 0
                && pieces[index - 1].Source == source
                && tasks[^1].CurrentStation == task.CurrentStation;
            if (sameElement)
                pairs.Add([tasks[^1].Id, id]);
            tasks.Add(task with { Id = id, After = (inOrder && index > 0) || sameElement ? [tasks[^1].Id] : [] });
        }

        log.Note($"Each time under a station is a task of its own, and the tasks are listed station by station.");
        return (line with { Tasks = tasks, Together = pairs }, pieces.ConvertAll(piece => rows[piece.Source]));
    }

    private sealed record Piece(WorkTask Task, int Source, string Label);
}
