using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Sheets;

/// <summary>A rectangle of cells, with both of its corners.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    public long Area => Bottom < Top || Right < Left ? 0 : (Bottom + 1L - Top) * (Right + 1L - Left);

    public IEnumerable<(int Row, int Column)> Places()
    {
        for (var row = Top; row <= Bottom; row++)
        {
            for (var column = Left; column <= Right; column++)
                yield return (row, column);
        }
    }
}

/// <summary>Gathers one sheet of a workbook from cells in any order, and holds each to the limits first.</summary>
internal sealed class SheetBuilder
{
    private const int LargestMerge = 20_000;

    private readonly Sheet sheet;
    private readonly FilePlace title;
    private readonly SheetSize size;
    private readonly List<Cell?[]> rows = [];
    private readonly List<CellRange> merges = [];
    private int widest;
    private long filled;

    public SheetBuilder(string file, string? name, SheetSize size)
    {
        this.size = size;
        sheet = new(file, []) { Name = name ?? "" };
        title = sheet.Title;
        size.StartSheet();
    }

    public void Set(int row, int column, Cell cell)
    {
        if (cell.IsEmpty)
            return;
        if (row >= rows.Count || column >= widest)
        {
            size.Reach(title, row + 1, column + 1);
            size.Widen(column + 1);
            widest = Math.Max(widest, column + 1);
        }

        while (rows.Count <= row)
            rows.Add([]);
        var cells = rows[row];
        if (cells.Length == 0)
            size.AddRow(widest);
        if (column >= cells.Length)
        {
            Array.Resize(ref cells, Math.Max(widest, 2 * cells.Length));
            rows[row] = cells;
        }

        cells[column] = cell;
    }

    public void Fill(CellRange range, Cell cell)
    {
        foreach (var (row, column) in range.Places())
            Set(row, column, cell);

        // Only ranges that overlap can come to more than a workbook may hold, and no sound one has them.
        if ((filled += range.Area) > Limits.Values)
            throw new InvalidDataException();
    }

    public void Hide(int row) => sheet.HiddenRows.Add(row);

    public void Merge(CellRange range)
    {
        if (range.Area is < 2 or > LargestMerge || range.Bottom >= Limits.Rows || range.Right >= Limits.Columns)
            return;
        size.AddMerged(range.Area);
        merges.Add(range);
    }

    public Sheet Finish(bool hidden)
    {
        foreach (var range in merges)
            Cover(range);
        foreach (var cells in rows)
            sheet.Rows.Add(Trimmed(cells));
        sheet.HiddenRows.RemoveWhere(row => row >= rows.Count || sheet.Rows[row].Length == 0);
        return sheet with { Hidden = hidden };
    }

    private Cell? At(int row, int column) => row < rows.Count && column < rows[row].Length ? rows[row][column] : null;

    private void Cover(CellRange range)
    {
        var shown = At(range.Top, range.Left) ?? Cell.Empty;
        foreach (var (row, column) in range.Places())
        {
            sheet.Merged[(row, column)] = shown;

            // LibreOffice keeps what the cells held before they were merged, which nobody sees.
            if (At(row, column) is { } covered && covered != shown)
                rows[row][column] = null;
        }
    }

    private Cell[] Trimmed(Cell?[] cells)
    {
        var width = Array.FindLastIndex(cells, cell => cell is not null) + 1;
        Array.Resize(ref cells, width);
        var length = 0L;
        for (var column = 0; column < width; column++)
            length += (cells[column] ??= Cell.Empty).Text.Length;
        return length > Limits.RowLength ? throw TextSize.TooLong(sheet.File) : (Cell[])cells!;
    }
}
