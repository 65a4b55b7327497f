using Taktwise.Formats.Headers;
using Taktwise.Formats.People;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>The part of a sheet that lies under one row of headers.</summary>
internal sealed class Table
{
    private const int RowsSearched = 60;

    private static readonly string[] BeforeResultIds =
    [
        "Station name",
        "Working side",
        CrewColumns.Ids,
        CrewColumns.Names,
        CrewColumns.Replicas,
        "Leg",
    ];

    private readonly Dictionary<int, string> subtitles = [];

    private Table(Sheet sheet, int top, bool headed, int score)
    {
        Sheet = sheet;
        Top = top;
        Score = score;
        var titles = headed ? sheet.Rows[top].Select(cell => cell.Text).ToList() : [];
        First =
            !headed ? top
            : JoinSecondRow(titles) ? top + 2
            : top + 1;
        End = First;
        while (End < sheet.Rows.Count && !(headed && StartsAnotherTable(End)))
            End++;
        Rows =
        [
            .. Enumerable.Range(First, End - First).Where(row => !IsFiller(row) && !(headed && RepeatsHeader(row))),
        ];
        var width = Rows.Select(row => sheet.Rows[row].Length).Append(titles.Count).Max();
        Columns =
        [
            .. Enumerable
                .Range(0, width)
                .Select(index => new Column(index, titles.ElementAtOrDefault(index) ?? "")
                {
                    Subtitle = subtitles.GetValueOrDefault(index),
                }),
        ];
        Columns.RemoveAll(column =>
            column.Title.Length == 0 && Rows.TrueForAll(row => sheet[row, column.Index].IsEmpty)
        );
        var full = Rows.FindAll(row => sheet.Rows[row].Count(cell => !cell.IsEmpty) > (Columns.Count > 1 ? 1 : 0));
        Body = full.FindAll(row =>
            sheet.Rows[row].First(cell => !cell.IsEmpty) is var label
            && (label.Kind != CellKind.Text || !Vocabulary.Totals.Contains(Words.Key(label.Text)))
        );
    }

    public Sheet Sheet { get; }

    /// <summary>The row of headers, or the first row of a table that has none.</summary>
    public int Top { get; }

    public int First { get; }

    public int End { get; }

    /// <summary>How sure the headers are: 0 if none is known.</summary>
    public int Score { get; }

    public List<Column> Columns { get; }

    /// <summary>The rows that hold anything.</summary>
    public List<int> Rows { get; }

    /// <summary>The rows that are likely data, for judging a column by its content.</summary>
    public List<int> Body { get; }

    public bool HasHeader => First > Top;

    /// <summary>Whether the headers are those of a result that Taktwise wrote.</summary>
    public bool IsOurResult =>
        Columns is [{ Title: "Station" }, ..]
        && Columns.Skip(1).FirstOrDefault(column => !BeforeResultIds.Contains(column.Title)) is { Title: "Id" }
        && Columns.Exists(column => column.Title == "Predecessors")
        && Top == 0
        && Rows.TrueForAll(row => StationNumbers.IsNumber(this[row, Columns[0]].Text));

    public FilePlace Place => HasHeader ? Sheet.Place(Top) : Sheet.Title;

    public Cell this[int row, Column column] => Sheet[row, column.Index];

    /// <summary>
    /// The table under the best row of headers from <paramref name="start"/> on; null if there are no rows.
    /// </summary>
    public static Table? Find(Sheet sheet, HashSet<string> named, int start = 0)
    {
        var rows = Enumerable
            .Range(start, sheet.Rows.Count - start)
            .Where(row => !sheet.IsBlank(row))
            .Take(RowsSearched)
            .ToList();
        if (rows.Count == 0)
            return null;
        var scores = rows.ConvertAll(row => HeaderRow.Score(sheet.Rows[row], named));
        if (start == 0 && !sheet.Turned && scores.Max() < 4 && RunsAcross(sheet, rows, named))
            return Find(sheet.Turn(), named);
        AddSeries(sheet, rows, scores);
        var (top, score) = rows.Zip(scores).MaxBy(candidate => candidate.Second);
        if (score >= 2)
            return new(sheet, top, headed: true, score);

        // With no known header, the table starts at the first row that is about as wide as the widest.
        int Width(int row) => sheet.Rows[row].Count(cell => !cell.IsEmpty);
        var widest = rows.Max(Width);
        top = rows.First(row => Width(row) >= Math.Min(widest, Math.Max(2, widest - 1)));
        return new(
            sheet,
            top,
            headed: (widest > 1 || sheet.Rows[top].Any(cell => Header.Read(cell.Text).Role == Role.Time))
                && !sheet.Rows[top].Any(cell => cell.LooksNumeric)
                && rows.Skip(1).Any(row => sheet.Rows[row].Any(cell => cell.LooksNumeric)),
            0
        );
    }

    public static Table Under(Sheet sheet, int top) => new(sheet, top, headed: true, 0);

    public List<Column> With(params Role[] roles) => Columns.FindAll(column => roles.Contains(column.Role));

    public List<Cell> Filled(Column column) => [.. Body.Select(row => this[row, column]).Where(cell => !cell.IsEmpty)];

    /// <summary>
    /// Whether most cells are numbers, so that one bad cell is reported and does not hide its column.
    /// </summary>
    public bool IsNumeric(Column column)
    {
        var cells = Filled(column).FindAll(cell => cell.LooksNumeric || !Vocabulary.IsNothing(cell.Text));
        return cells.Count(cell => cell.LooksNumeric || cell.Kind == CellKind.Broken) * 3
            >= Math.Max(1, cells.Count * 2);
    }

    /// <summary>Whether nearly every row has a text of its own, as ids do.</summary>
    public bool IsDistinct(Column column) => Filled(column).DistinctBy(cell => cell.Text).Count() * 5 >= Body.Count * 4;

    public FilePlace PlaceOf(int row, Column column) => Sheet.Place(row, column.Index);

    // Headers such as "ST10, ST20" or "1, 2, 3" count where numbers follow them.
    private static void AddSeries(Sheet sheet, List<int> rows, List<int> scores)
    {
        static bool HasNumber(Cell[] cells) => Array.Exists(cells, cell => cell.LooksNumeric);
        foreach (var (index, row) in rows.Index())
        {
            var cells = sheet.Rows[row];
            var below = rows.Skip(index + 1).Take(2).Select(other => sheet.Rows[other]).FirstOrDefault(HasNumber);
            if (below is null || !HeaderSeries.AreIn(cells))
                continue;
            var corner = Array.FindIndex(below, cell => !cell.IsEmpty);
            var keyless = sheet[row, corner].IsEmpty;
            if (HasNumber(cells) && !keyless && !IsKey(Header.Read(sheet[row, corner].Text).Role) && scores[index] == 0)
                continue;
            var isSecond =
                keyless
                && index > 0
                && rows[index - 1] == row - 1
                && IsKey(Header.Read(sheet[row - 1, corner].Text).Role);
            scores[isSecond ? index - 1 : index] += HasNumber(cells) && !isSecond ? 4 : 3;

            // Rows further down are data, however like headers their ids look.
            if (scores[isSecond ? index - 1 : index] >= scores.Max())
                return;
        }
    }

    private static bool IsKey(Role role) => role is Role.Id or Role.Number or Role.Task or Role.Name;

    private static bool RunsAcross(Sheet sheet, List<int> rows, HashSet<string> named)
    {
        var left = rows.Min(row => Array.FindIndex(sheet.Rows[row], cell => !cell.IsEmpty));
        var labels = rows.Select(row => sheet[row, left]).ToArray();
        return rows.Count <= 15
            && HeaderRow.Score(labels, named) >= 4
            && labels.Any(cell => Header.Read(cell.Text).Role == Role.Time)
            && rows.Exists(row => sheet.Rows[row].Count(cell => cell.LooksNumeric) > 1);
    }

    // A second row of headers gives units, or parts one header such as "Time" into models, stations or readings.
    private bool JoinSecondRow(List<string> titles)
    {
        var below = Top + 1;
        if (below >= Sheet.Rows.Count)
            return false;
        var corner = titles.FindIndex(title => title.Length > 0);
        var series =
            HeaderSeries.AreIn(Sheet.Rows[below])
            && (Sheet[below, Math.Max(0, corner)].IsEmpty || !Sheet.Rows[below].Any(cell => cell.LooksNumeric));
        if (!series && Sheet.Rows[below].Any(cell => cell.LooksNumeric))
            return false;
        var roles = titles.ConvertAll(title => Header.Read(title).Role);
        var time = roles.FindIndex(role => role is Role.Time or Role.OverallTime);
        var keyed = roles.Index().Any(role => IsKey(role.Item) && !Vocabulary.IsNothing(Sheet[below, role.Index].Text));
        var spanned = roles
            .Index()
            .Any(role =>
                role.Item is Role.CurrentStation or Role.AllowedStations
                && titles.ElementAtOrDefault(role.Index + 1) is null or ""
                && !Sheet[below, role.Index].IsEmpty
                && !Sheet[below, role.Index + 1].IsEmpty
            );
        var units = Sheet.Rows[below].Any(cell => TimeUnits.Named(cell.Text) is not null) && roles.Exists(IsKey);
        if (keyed || !(series || spanned || units || (time >= 0 && Sheet[below, time].Text.Any(char.IsLetter))))
            return false;
        titles.AddRange(Enumerable.Repeat("", Math.Max(0, Sheet.Rows[below].Length - titles.Count)));
        var above = "";
        for (var index = 0; index < titles.Count; index++)
        {
            var second = Sheet[below, index].Text;
            above = titles[index].Length > 0 || second.Length == 0 ? titles[index] : above;
            if (!second.Any(series ? char.IsLetterOrDigit : char.IsLetter))
                continue;
            titles[index] = $"{above} {second}".Trim();
            if (TimeUnits.Named(second) is null)
                subtitles[index] = second;
        }

        return true;
    }

    private bool StartsAnotherTable(int row) =>
        row > First
        && !Sheet.Rows[row].Any(cell => cell.LooksNumeric)
        && Sheet.Rows[row - 1].Count(cell => !cell.IsEmpty) < 2
        && !RepeatsHeader(row)
        && HeaderRow.Score(Sheet.Rows[row], []) >= 4;

    private bool RepeatsHeader(int row) =>
        Sheet.Rows[Top].Index().All(title => title.Item.Text == Sheet[row, title.Index].Text);

    // Blank, or a rule drawn with dashes.
    private bool IsFiller(int row) =>
        Array.TrueForAll(Sheet.Rows[row], cell =>
            cell.Kind == CellKind.Text && cell.Text.AsSpan().Trim("-=_:+ ").IsEmpty
        );
}
