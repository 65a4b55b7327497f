using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Setups;

/// <summary>Reads where on the product each task is done, in metres if a header or a cell names a unit.</summary>
internal sealed partial class PlaceColumns
{
    private const string Length =
        @"(?<digits>[-+]?[.,]?[0-9](?:(?:[0-9.,]|[\s'’](?=[0-9]{3}))*[0-9])?)\s*(?<unit>(?!x)\p{L}+)?";
    private const decimal Farthest = 1e15m;

    private readonly Table table;
    private readonly List<int> rows;
    private readonly ReadLog log;
    private readonly List<Column> columns;
    private readonly NumberCells numbers;

    // The unit of a bare number under a header that names none, if the other headers and cells agree on one.
    private readonly string? common;
    private readonly List<string> units;

    public PlaceColumns(Table table, List<int> rows, List<Column> times, ReadLog log)
    {
        this.table = table;
        this.rows = rows;
        this.log = log;
        columns = table.With(Role.X, Role.Y, Role.Place) is [_, ..] named ? WithPartner(named) : Find(times);
        if (
            columns.Count > 1
            && (columns.Exists(IsPair) || columns.DistinctBy(column => column.Role).Count() < columns.Count)
        )
            throw log.Stop(
                FaultCode.AmbiguousColumn,
                table.Place,
                $"several columns give the same place: {string.Join(", ", columns)}. "
                    + $"Keep one for x and y, or one for each."
            );
        columns.ForEach(column => column.Use = IsPair(column) ? "place" : $"place {ColumnOptions.NameOf(column.Role)}");
        var lengths = columns
            .SelectMany(column => rows.SelectMany(row => Lengths(At(row, column), IsPair(column)) ?? []))
            .ToList();
        numbers = NumbersOf(lengths, times, log);
        units =
        [
            .. columns
                .Select(column => Heading(column.Title).Unit)
                .Concat(lengths.Select(length => length.Unit))
                .OfType<string>()
                .Distinct(),
        ];
        common = units is [var only] ? only : null;
    }

    public WorkTask AddTo(WorkTask task, int row)
    {
        foreach (var column in columns.Where(column => !IsBlank(At(row, column))))
        {
            var (cell, what) = (At(row, column), $"the place of task {task.Id}");
            if (Lengths(cell, IsPair(column)) is not { } lengths)
            {
                log.Error(table.PlaceOf(row, column), Fault(cell, IsPair(column), what));
                continue;
            }

            // In "120 x 40 cm" the one unit is that of both.
            var place = lengths.ConvertAll(length => InMetres(length.Digits, length.Unit ?? lengths[^1].Unit));
            task =
                IsPair(column) ? task with { X = place[0], Y = place[1] }
                : column.Role == Role.X ? task with { X = place[0] }
                : task with { Y = place[0] };

            decimal? InMetres(string digits, string? own)
            {
                var value = cell.Kind == CellKind.Number ? cell.Number : numbers.Parse(digits, row, column.Index, what);
                var unit = own ?? Heading(column.Title).Unit ?? common;
                if (unit is null && units.Count > 0)
                    log.Error(
                        FaultCode.AmbiguousNumber,
                        table.PlaceOf(row, column),
                        $"{what} is {cell.Text:given}, with no unit, while other places have several. "
                            + $"Add the unit here, or to the header as in \"X (m)\"."
                    );
                return value is not { } amount || Math.Abs(amount) > Farthest
                    ? value
                    : numbers.Tidy(amount * LengthUnits.Metres(unit ?? "m"), row, column.Index);
            }
        }

        return task;
    }

    /// <summary>Says the unit and the product's size back, where a slip of a thousand shows at once.</summary>
    public void Describe(List<WorkTask> tasks)
    {
        numbers.ReportRounding();
        if (!tasks.Exists(task => (task.X ?? task.Y) is not null))
            return;
        string Span(Func<WorkTask, decimal?> of) =>
            Numbers.Text(
                tasks.Max(task => Math.Clamp(of(task) ?? 0, -Farthest, Farthest))
                    - tasks.Min(task => Math.Clamp(of(task) ?? 0, -Farthest, Farthest))
            );
        var span = $"{Span(task => task.X)} by {Span(task => task.Y)}";
        if (units.Count == 0)
            log.Note($"The places span {span}, and name no unit. A speed in m/s takes them as metres.");
        else if (common == "m")
            log.Note($"The places span {span} m.");
        else
            log.Note(
                $"The places span {span} m. They are converted from {Wording.List(units.Except(["m"]))}, "
                    + $"so a walking speed is in metres too."
            );
        if (tasks.Count(task => (task.X ?? task.Y) is null) is > 0 and var unplaced)
            log.Note($"A task without a place is done at 0, 0. That holds for {Numbers.Count(unplaced, "task")}.");
    }

    private static bool IsPair(Column column) => column.Role == Role.Place;

    private static bool IsBlank(Cell cell) => cell.Kind == CellKind.Text && Vocabulary.IsNothing(cell.Text);

    /// <summary>What a header names, its unit, and whether it says more than a bare X or Y.</summary>
    private static (Role Role, string? Unit, bool IsSure) Heading(string title)
    {
        var words = Words.Of(title);
        var unit = words.Count > 1 ? LengthUnits.Named(words[^1]) : null;
        words.RemoveAll(word => unit is not null && LengthUnits.Named(word) == unit);
        words.RemoveAll(word => word is "in" or "en" or "em" or "on" or "the" or "product" or "task" or "work");
        var (x, y) = (words.Remove("x"), words.Remove("y"));
        var isPair = words.Remove("xy") || (x && y);
        if (words is [[var axis and ('x' or 'y'), > '\u2E80', ..] joined])
            (x, y, words) = (axis == 'x', axis == 'y', [joined[1..]]);
        var role =
            !words.TrueForAll(SetupWords.Places.Contains) ? Role.Unknown
            : isPair ? Role.Place
            : x ? Role.X
            : y ? Role.Y
            : words.Count > 0 ? Role.Place
            : Role.Unknown;
        return (role, unit, role == Role.Place ? isPair : unit is not null || words.Count > 0);
    }

    /// <summary>The one length of a cell, or its two. Null if it holds anything else.</summary>
    private static List<(string Digits, string? Unit)>? Lengths(Cell cell, bool isPair)
    {
        if (cell.Kind is not (CellKind.Text or CellKind.Exact))
            return cell.Kind == CellKind.Number && !isPair ? [(cell.Text, null)] : null;
        var text = Words.Narrow(cell.Text).Replace('\u2212', '-').Trim('(', ')', '[', ']', ' ');
        if (text.Length > 80)
            return null;
        string[] parts =
            !isPair ? [text]
            : Between().Split(text) is [_, _] halves ? halves
            : text.Split(',') is [_, _] listed && !text.Contains(' ') ? listed
            : text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var lengths = new List<(string Digits, string? Unit)>();
        foreach (var match in parts.Select(part => OneLength().Match(part.Trim())))
        {
            var unit = LengthUnits.Named(match.Groups["unit"].Value);
            if (!match.Success || (match.Groups["unit"].Success && unit is null))
                return null;
            lengths.Add((match.Groups["digits"].Value, unit));
        }

        return lengths.Count == (isPair ? 2 : 1) ? lengths : null;
    }

    private static LineError Fault(Cell cell, bool isPair, string what) =>
        isPair && cell.Kind != CellKind.Broken
            ? new(FaultCode.NotANumber, $"{what} is {ReadLog.Given(cell.Text)}. Give x and y, as in 1.2; 0.5.")
            : NumberCells.Fault(cell, what);

    [GeneratedRegex($"^{Length}$")]
    private static partial Regex OneLength();

    [GeneratedRegex(@"[;/|xX×]|,\s")]
    private static partial Regex Between();

    private Cell At(int row, Column column) => table.Sheet.Shown(row, column.Index);

    private NumberCells NumbersOf(List<(string Digits, string? Unit)> lengths, List<Column> times, ReadLog faults)
    {
        var evidence = lengths.Count == 0 ? [] : times.SelectMany(table.Filled);
        return new(table.Sheet, evidence.Concat(lengths.Select(length => new Cell(length.Digits))), faults);
    }

    private Column? Headed(Role role) =>
        table.Columns.Find(column => LabelColumns.IsFree(column) && Heading(column.Title).Role == role);

    private List<Column> WithPartner(List<Column> named)
    {
        var other = named[0].Role == Role.X ? Role.Y : Role.X;
        if (named is not [{ Role: not Role.Place }] || Headed(other) is not { } partner)
            return named;
        partner.Role = other;
        return [.. named, partner];
    }

    // These headers head other things too, so the cells must be places. If one is not, the columns stay notes.
    private List<Column> Find(List<Column> times)
    {
        List<Column> axes = [.. new[] { Headed(Role.X), Headed(Role.Y) }.OfType<Column>()];
        var found = axes.Count == 2 || axes.Exists(column => Heading(column.Title).IsSure) ? axes : [];
        if (found.Count == 0)
            found = [.. table.Columns.Where(MayHoldPairs).Take(1)];
        var cells = found
            .SelectMany(column => rows.Select(row => (Row: row, Column: column, Cell: At(row, column))))
            .Where(each => !IsBlank(each.Cell))
            .ToList();
        var isPair = found != axes;
        var bad = cells.FindAll(each => Lengths(each.Cell, isPair) is null);
        if (bad is [var (row, column, cell), ..])
        {
            if (bad.Count * 2 <= cells.Count || Heading(column.Title).IsSure)
                log.Warn(
                    table.PlaceOf(row, column),
                    $"{Fault(cell, isPair, "this place").Text} Until then, no task has a place."
                );
            return [];
        }

        var trial = NumbersOf(
            [.. cells.SelectMany(each => Lengths(each.Cell, isPair)!)],
            times,
            new(log.File, log.Options)
        );
        foreach (var each in cells.Where(each => each.Cell.Kind != CellKind.Number))
        {
            if (
                Lengths(each.Cell, isPair)!
                    .TrueForAll(length => trial.Parse(length.Digits, each.Row, each.Column.Index, "") is not null)
            )
                continue;
            log.Warn(
                table.PlaceOf(each.Row, each.Column),
                $"the marks in {ReadLog.Quote(each.Cell.Text)} may part decimals or thousands, so no task has a place. "
                    + $"{ReadRemedies.NameDecimalMark}."
            );
            return [];
        }

        found.ForEach(each => each.Role = Heading(each.Title).Role);
        return found;
    }

    // Under "Location", 1,5 is a number and 2/3 a shelf.
    private bool MayHoldPairs(Column column) =>
        LabelColumns.IsFree(column)
        && Heading(column.Title) is (Role.Place, var unit, var isSure)
        && (
            isSure
            || rows.Exists(row =>
                At(row, column) is var cell
                && Lengths(cell, isPair: true) is not null
                && (cell.Text.AsSpan().ContainsAny(" ;(x") || (unit is not null && cell.Text.Contains('/')))
            )
        );
}
