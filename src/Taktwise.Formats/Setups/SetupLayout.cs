using Taktwise.Formats.Headers;
using Taktwise.Formats.People;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Setups;

/// <summary>A cell with a set-up time, and the cells that say from what to what.</summary>
internal readonly record struct SetupCell(int Row, int Column, (int Row, int Column) From, (int Row, int Column) To)
{
    public bool IsBack { get; init; }
}

/// <summary>A matrix or a list of set-up times, as it lies on its sheet.</summary>
/// <param name="Sheet">Its sheet, which may hold a second matrix.</param>
/// <param name="Top">The row of its headers.</param>
/// <param name="Captions">The texts that speak of it, the nearest first.</param>
internal sealed record SetupLayout(Sheet Sheet, int Top, List<string> Captions)
{
    public const int RowsSearched = 20;

    /// <summary>Every cell that could hold a time, filled or not.</summary>
    public List<SetupCell> Cells { get; } = [];

    public bool IsList { get; private init; }

    /// <summary>Whether a list has no column that could be its times.</summary>
    public bool LacksTimes { get; private init; }

    /// <summary>Whether a list's own headers say that it holds set-ups.</summary>
    public bool IsHeaded { get; private init; }

    /// <summary>Whether it says which way its times count.</summary>
    public bool HasDirection { get; private init; }

    /// <summary>The sheet's list, or its matrices. None if it has neither shape.</summary>
    public static List<SetupLayout> Find(Sheet sheet)
    {
        var rows = Enumerable.Range(0, sheet.Rows.Count).Where(row => !sheet.IsBlank(row)).ToList();
        foreach (var top in rows.Take(RowsSearched))
        {
            var below = rows.FindAll(row => row > top);
            if (AsList(sheet, top, below) is { } list)
                return [list];
            if (LabelColumn(sheet, top, below) is { } column)
                return Matrices(sheet, top, below, column);

            // Under the headers of tasks, a row of small times and ids could pass for a matrix's.
            if (HeaderRow.Score(sheet.Rows[top], []) >= 4)
                break;
        }

        return [];
    }

    private static bool? IsBack(List<string> captions) =>
        captions
            .Select(text => (Back: SetupWords.NamesBackward(text), Forward: SetupWords.NamesForward(text)))
            .Where(says => says.Back != says.Forward)
            .Select(says => (bool?)says.Back)
            .FirstOrDefault();

    private static List<string> SheetCaptions(Sheet sheet) => [.. Enumerable.Reverse(SheetSigns.Captions(sheet))];

    private static SetupLayout? AsList(Sheet sheet, int top, List<int> rows)
    {
        var titles = sheet.Rows[top].Select(cell => cell.Text).ToList();
        var roles = titles.ConvertAll(title => Header.Read(title).Role);
        int End(Role role) =>
            roles.Contains(role)
                ? roles.IndexOf(role)
                : titles.FindIndex(title => Words.Of(title) is [var word, _] && Header.Read(word).Role == role);
        var (from, to) = (End(Role.From), End(Role.To));
        if (from < 0 || to < 0 || roles.Contains(Role.Predecessors))
            return null;
        var others = Enumerable
            .Range(0, titles.Count)
            .Where(column => column != from && column != to && titles[column].Length > 0)
            .ToList();
        var back = others.Where(column => SetupWords.NamesBackward(titles[column])).Take(1).ToList();
        var rest = others.Except(back).ToList();
        var named = rest.FindAll(column =>
            SetupWords.NamesSetups(titles[column]) || SetupWords.NamesForward(titles[column])
        );
        var time = named
            .Concat(rest.Where(column => roles[column] is Role.Time or Role.OverallTime))
            .Concat(rest.Where(column => rest.Count == 1 && rows.Exists(row => sheet[row, column].LooksNumeric)))
            .Take(1)
            .ToList();
        List<string> captions = [titles[from], .. time.Select(column => titles[column]), .. SheetCaptions(sheet)];
        var isBack = back.Count > 0 ? false : IsBack(captions);
        var list = new SetupLayout(sheet, top, captions)
        {
            IsList = true,
            LacksTimes = time.Count + back.Count == 0,
            IsHeaded =
                (named.Count > 0 || (back.Count > 0 && time.Count > 0))
                && !rest.Except(named).Any(column => roles[column] is Role.Id or Role.Task),
            HasDirection = isBack is not null,
        };
        var headers = sheet.Rows[top];
        foreach (var row in rows.Where(row => !sheet.Rows[row].SequenceEqual(headers)))
        {
            if (list.TakeUnit(row))
                continue;
            var isEntry = !sheet[row, to].IsEmpty || time.Concat(back).Any(column => !sheet[row, column].IsEmpty);
            if (!isEntry || (sheet[row, to].IsEmpty && IsTotal(sheet[row, from])))
                continue;
            foreach (var column in time.Concat(back))
                list.Cells.Add(
                    new(row, column, (row, from), (row, to)) { IsBack = isBack == true || back.Contains(column) }
                );
        }

        return list;
    }

    private static bool IsTotal(Cell cell) =>
        cell.Kind == CellKind.Text && Vocabulary.Totals.Contains(Words.Key(cell.Text));

    private static HashSet<string> Labels(IEnumerable<Cell> cells) =>
        cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>The column that repeats most of the row's headers, if one does.</summary>
    private static int? LabelColumn(Sheet sheet, int top, List<int> rows)
    {
        var left = rows.Select(row => Array.FindIndex(sheet.Rows[row], cell => !cell.IsEmpty)).DefaultIfEmpty().Min();
        int Shared(int column)
        {
            var headers = Labels(sheet.Rows[top].Skip(column + 1));
            var shared = Labels(rows.Select(row => sheet[row, column])).Count(headers.Contains);
            return headers.Count > 1 && shared * 2 >= headers.Count ? shared : 0;
        }

        // The ids may have the names beside them, or a merged "From" before them.
        return Enumerable.Range(left, 2).MaxBy(Shared) is var best && Shared(best) > 0 ? best : null;
    }

    private static List<SetupLayout> Matrices(Sheet sheet, int first, List<int> rows, int labels)
    {
        var known = Labels(sheet.Rows[first].Skip(labels + 1));
        var tables = new List<SetupLayout>();
        List<int> columns = [];
        bool? isBack = null;
        List<string> titles = [.. SheetSigns.Captions(sheet).Skip(1)];
        foreach (var row in rows.Prepend(first))
        {
            var (cells, corner) = (sheet.Rows[row], sheet[row, labels]);
            var isLabel = known.Contains(corner.Text);
            if (row == first || (!isLabel && Labels(cells.Skip(labels + 1)).Count(known.Contains) * 2 > known.Count))
            {
                // A repeated row of headers carries the same matrix on.
                List<string> captions = [corner.Text, .. Enumerable.Reverse(titles), SheetSigns.Captions(sheet)[0]];
                isBack = row == first ? IsBack(captions) : IsBack(captions[..^1]) ?? isBack;
                tables.Add(
                    new(sheet, row, [.. captions, .. SheetCaptions(sheet)]) { HasDirection = isBack is not null }
                );
                titles = [];
                columns =
                [
                    .. Enumerable
                        .Range(labels + 1, cells.Length - labels - 1)
                        .Where(column => !cells[column].IsEmpty && !IsTotal(cells[column]))
                        .SkipWhile(column =>
                            Header.Read(cells[column].Text) is { Role: Role.Name or Role.Task or Role.Id, Exact: true }
                        ),
                ];
            }
            else if (!isLabel && cells.Where(cell => !cell.IsEmpty).ToList() is [{ LooksNumeric: false } title])
                titles.Add(title.Text);
            else if (!IsTotal(corner) && !tables[^1].TakeUnit(row))
                tables[^1]
                    .Cells.AddRange(
                        columns.Select(column => new SetupCell(row, column, (row, labels), (tables[^1].Top, column))
                        {
                            IsBack = isBack == true,
                        })
                    );
        }

        return tables;
    }

    /// <summary>Whether this is a row of units under the headers. Its unit then becomes a caption.</summary>
    private bool TakeUnit(int row)
    {
        if (row != Top + 1 || Array.Exists(Sheet.Rows[row], cell => cell.LooksNumeric || cell.Kind == CellKind.Exact))
            return false;
        var words = Sheet.Rows[row].Where(cell => !Vocabulary.IsNothing(cell.Text));
        if (words.Select(cell => TimeUnits.Named(cell.Text)).Distinct().ToList() is not [{ } unit])
            return false;
        Captions.Insert(0, $"({unit})");
        return true;
    }
}
