using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>
/// Reads times into one unit, whether a header, a cell, a unit column or a clock format gives theirs.
/// </summary>
internal sealed class TimeCells
{
    private const decimal Largest = 1e15m;

    private readonly Table table;
    private readonly NumberCells numbers;
    private readonly ReadLog log;
    private readonly Column? unitColumn;
    private readonly string? target;
    private readonly string? bare;
    private bool clockExplained;

    /// <param name="table">The task table.</param>
    /// <param name="times">Its time columns.</param>
    /// <param name="rows">Its tasks' rows.</param>
    /// <param name="lineUnit">The unit that the workbook's settings give.</param>
    /// <param name="numbers">Reads the digits.</param>
    /// <param name="log">Takes the faults.</param>
    public TimeCells(
        Table table,
        List<Column> times,
        List<int> rows,
        string? lineUnit,
        NumberCells numbers,
        ReadLog log
    )
    {
        this.table = table;
        this.numbers = numbers;
        this.log = log;
        unitColumn = table
            .With(Role.Unit)
            .Find(column =>
                table.Filled(column) is { Count: > 0 } cells
                && cells.TrueForAll(cell => TimeUnits.Named(cell.Text) is not null)
            );
        unitColumn?.Use = "time unit";
        var headed = times.Select(column => column.Header.Unit).OfType<string>().Distinct().ToList();
        var units = times
            .SelectMany(column =>
                rows.Where(row => table[row, column].LooksNumeric)
                    .Select(row => OwnUnit(row, column) ?? column.Header.Unit)
            )
            .Distinct()
            .ToList();
        var named = units.OfType<string>().DefaultIfEmpty(headed.FirstOrDefault()).ToList();
        Unit = lineUnit
            ?? (
                named is [var only] ? only
                : headed is [var one] ? one
                : "s"
            );
        target = Unit is null ? null : TimeUnits.Named(Unit);

        // Beside "12 s" a bare 15 is seconds too; beside "2 min" or "1:30" it could be either.
        var plainSeconds =
            named is [null or "s"] && !times.Exists(column => rows.Exists(row => IsClock(table[row, column])));
        bare = lineUnit is not null || plainSeconds || headed.Count == 1 || !units.Contains(null) ? target ?? "" : null;
    }

    public string? Unit { get; }

    /// <summary>The time in a cell. Null, with the fault logged, if it has none.</summary>
    public decimal? Read(int row, Column column, string what)
    {
        var cell = table[row, column];
        if (Amounts(row, column, what) is not { } amounts)
            return null;
        var total = 0m;
        foreach (var (amount, own) in amounts)
        {
            var unit = own ?? RowUnit(row) ?? column.Header.Unit ?? bare;
            if (unit is null || Math.Abs(amount) >= Largest || amount < 0)
            {
                var cause =
                    unit is null
                        ? "with no unit, while other times have one or are clock times. "
                            + "Add the unit here, or to the header as in \"Time (s)\"."
                    : amount < 0 ? "which is negative. Give 0 or more."
                    : "which is too large. Use a larger unit.";
                var code = unit is null ? FaultCode.AmbiguousNumber : FaultCode.OutOfRange;
                log.Error(code, table.PlaceOf(row, column), $"{what} is {cell.Text:given}, {cause}");
                return null;
            }

            total +=
                target is null || unit == target || unit == ""
                    ? amount
                    : amount * TimeUnits.Seconds(unit) / TimeUnits.Seconds(target);
        }

        return numbers.Tidy(total, row, column.Index);
    }

    private static bool IsClock(Cell cell) => cell.Kind == CellKind.Clock || NumberText.Clock(cell.Text) is not null;

    private string? RowUnit(int row) => unitColumn is null ? null : TimeUnits.Named(table[row, unitColumn].Text);

    private string? OwnUnit(int row, Column column) =>
        IsClock(table[row, column])
            ? "s"
            : (
                table[row, column].Kind == CellKind.Text
                    ? NumberText.Parts(table[row, column].Text).LastOrDefault().Unit
                    : null
            ) ?? RowUnit(row);

    private List<(decimal Amount, string? Unit)>? Amounts(int row, Column column, string what)
    {
        var cell = table[row, column];
        if (cell.Kind == CellKind.Number)
            return [(cell.Number, null)];
        if (IsClock(cell))
            return [(ClockSeconds(row, column), "s")];
        var parts = cell.Kind is CellKind.Text or CellKind.Exact ? NumberText.Parts(cell.Text) : [];
        if (parts.Count == 0)
            log.Error(table.PlaceOf(row, column), NumberCells.Fault(cell, what));
        var amounts = parts.ConvertAll(part =>
            (Amount: numbers.Parse(part.Digits, row, column.Index, what), part.Unit)
        );
        return parts.Count == 0 || amounts.Exists(part => part.Amount is null)
            ? null
            : amounts.ConvertAll(part => (part.Amount!.Value, part.Unit));
    }

    // "1:30" has two readings.
    // Text is minutes and seconds and a workbook's clock cell is hours and minutes, unless the header says otherwise.
    private decimal ClockSeconds(int row, Column column)
    {
        var cell = table[row, column];
        var saysMinutes =
            column.Title.Contains("m:ss", StringComparison.OrdinalIgnoreCase)
            || column.Title.Contains("min:s", StringComparison.OrdinalIgnoreCase);
        if (cell.Text.Count(':') > 1)
        {
            // Excel takes a typed 25:30 for hours and minutes, and from 24:00 on shows it as 25:30:00.
            var seconds = cell.Kind == CellKind.Clock ? cell.Number : NumberText.Clock(cell.Text)!.Value;
            var namesHours = column.Title.Contains("h:m", StringComparison.OrdinalIgnoreCase);
            if (!saysMinutes || namesHours || seconds < 3600 || seconds % 60 != 0)
                return seconds;
            if (seconds < 24 * 3600 && !clockExplained)
                log.Warn(
                    table.PlaceOf(row, column),
                    $"times such as {cell.Text} are read as minutes and seconds, as the header says. "
                        + $"If they are hours, put (h:mm:ss) there."
                );
            clockExplained = true;
            return seconds / 60;
        }

        var saysHours =
            !saysMinutes
            && (column.Header.Unit == "h" || column.Title.Contains("h:mm", StringComparison.OrdinalIgnoreCase));
        var hours = saysHours || (cell.Kind == CellKind.Clock && !saysMinutes);
        if (!saysMinutes && !saysHours && !clockExplained)
        {
            var (reading, other) = hours ? ("hours and minutes", "mm:ss") : ("minutes and seconds", "h:mm");
            log.Warn(
                table.PlaceOf(row, column),
                $"times such as {cell.Text} are read as {reading}. If that is wrong, add ({other}) to the header."
            );
        }

        clockExplained = true;
        return (cell.Kind == CellKind.Clock ? cell.Number / 60 : NumberText.Clock(cell.Text)!.Value) * (hours ? 60 : 1);
    }
}
