using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>The part of a sheet that lies under one row of headers.</summary>
internal sealed class Table
{
    private const int RowsSearched = 60;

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
            .. Enumerable.Range(0, width).Select(index => new Column(index, titles.ElementAtOrDefault(index) ?? "")),
        ];
        Columns.RemoveAll(column =>
            column.Title.Length == 0 && Rows.TrueForAll(row => sheet[row, column.Index].IsEmpty)
        );
        var full = Rows.FindAll(row => sheet.Rows[row].Count(cell => !cell.IsEmpty) > 1);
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

    public FilePlace Place => HasHeader ? Sheet.Place(Top) : Sheet.Title;

    public Cell this[int row, Column column] => Sheet[row, column.Index];

    /// <summary>The table under the best row of headers from <paramref name="start"/> on; null if there are no rows.</summary>
    public static Table? Find(Sheet sheet, HashSet<string> named, int start = 0)
    {
        var rows = Enumerable
            .Range(start, sheet.Rows.Count - start)
            .Where(row => !sheet.IsBlank(row))
            .Take(RowsSearched)
            .ToList();
        if (rows.Count == 0)
            return null;
        var (top, score) = rows.Select(row => (Row: row, Score: HeaderRow.Score(sheet.Rows[row], named)))
            .MaxBy(candidate => candidate.Score);
        if (start == 0 && !sheet.Turned && score < 4 && RunsAcross(sheet, rows, named))
            return Find(sheet.Turn(), named);
        if (score >= 2)
            return new(sheet, top, headed: true, score);

        // With no known header, the table starts at the first row that is about as wide as the widest.
        int Width(int row) => sheet.Rows[row].Count(cell => !cell.IsEmpty);
        var widest = rows.Max(Width);
        top = rows.First(row => Width(row) >= Math.Min(widest, Math.Max(2, widest - 1)));
        return new(
            sheet,
            top,
            headed: widest > 1
                && !sheet.Rows[top].Any(cell => cell.LooksNumeric)
                && rows.Skip(1).Any(row => sheet.Rows[row].Any(cell => cell.LooksNumeric)),
            0
        );
    }

    public static Table Under(Sheet sheet, int top) => new(sheet, top, headed: true, 0);

    public List<Column> With(params Role[] roles) => Columns.FindAll(column => roles.Contains(column.Role));

    public List<Cell> Filled(Column column) => [.. Body.Select(row => this[row, column]).Where(cell => !cell.IsEmpty)];

    /// <summary>Whether most cells are numbers, so that one bad cell is reported and does not hide its column.</summary>
    public bool IsNumeric(Column column)
    {
        var cells = Filled(column).FindAll(cell => cell.LooksNumeric || !Vocabulary.IsNothing(cell.Text));
        return cells.Count(cell => cell.LooksNumeric) * 3 >= Math.Max(1, cells.Count * 2);
    }

    /// <summary>Whether nearly every row has a text of its own, as ids do.</summary>
    public bool IsDistinct(Column column) => Filled(column).DistinctBy(cell => cell.Text).Count() * 5 >= Body.Count * 4;

    public FilePlace PlaceOf(int row, Column column) => Sheet.Place(row, column.Index);

    private static bool RunsAcross(Sheet sheet, List<int> rows, HashSet<string> named)
    {
        var left = rows.Min(row => Array.FindIndex(sheet.Rows[row], cell => !cell.IsEmpty));
        var labels = rows.Select(row => sheet[row, left]).ToArray();
        return rows.Count <= 15
            && HeaderRow.Score(labels, named) >= 4
            && labels.Any(cell => Header.Read(cell.Text).Role == Role.Time)
            && rows.Exists(row => sheet.Rows[row].Count(cell => cell.LooksNumeric) > 1);
    }

    // A second row of headers gives units, or parts one header such as "Time" into models.
    private bool JoinSecondRow(List<string> titles)
    {
        var below = Top + 1;
        if (below >= Sheet.Rows.Count || Sheet.Rows[below].Any(cell => cell.LooksNumeric))
            return false;
        var roles = titles.ConvertAll(title => Header.Read(title).Role);
        var time = roles.FindIndex(role => role is Role.Time or Role.OverallTime);
        var keyed = roles
            .Index()
            .Any(role =>
                role.Item is Role.Id or Role.Number or Role.Task or Role.Name
                && !Vocabulary.IsNothing(Sheet[below, role.Index].Text)
            );
        if (keyed || time < 0 || Sheet[below, time].Text.All(letter => !char.IsLetter(letter)))
            return false;
        titles.AddRange(Enumerable.Repeat("", Math.Max(0, Sheet.Rows[below].Length - titles.Count)));
        var above = "";
        for (var index = 0; index < titles.Count; index++)
        {
            var second = Sheet[below, index].Text;
            above = titles[index].Length > 0 || second.Length == 0 ? titles[index] : above;
            if (second.Any(char.IsLetter))
                titles[index] = $"{above} {second}".Trim();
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
