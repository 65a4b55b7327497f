namespace Taktwise.Formats.Sheets;

/// <summary>
/// Shares one cell among the repeats of a value: a table of many models has millions of times, and few that differ.
/// </summary>
internal sealed class CellPool<T>(Func<T, Cell> read)
    where T : notnull
{
    private const int MostKept = 1 << 16;

    private readonly Dictionary<T, Cell> cells = [];

    public Cell Of(T value)
    {
        if (cells.TryGetValue(value, out var cell))
            return cell;
        if (cells.Count == MostKept)
            cells.Clear();
        return cells[value] = read(value);
    }
}
