using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Setups;

/// <summary>Turns tables of set-up times into a line's set-ups. Those by different keys add up.</summary>
internal sealed class SetupReader(Line line, ReadLog log)
{
    private readonly List<SetupKey> keys = SetupKey.Of(line);
    private readonly OrderedDictionary<(SetupKey Key, int From, int To, bool IsBack), Entry> entries = [];
    private readonly List<(SetupLayout Table, SetupKey Key)> read = [];
    private readonly OrderedDictionary<long, (Setup Setup, Entry Source)> setups = [];

    /// <summary>False, with nothing read, if the table names nothing that the line has.</summary>
    public bool Add(SetupLayout table)
    {
        var sheet = table.Sheet;
        if (table.LacksTimes)
            throw log.Stop(
                FaultCode.MissingColumn,
                sheet.Place(table.Top),
                $"no column holds the set-up times. Head one \"Time\", and one for the way back \"Back\"."
            );
        if (table.Cells.Count == 0)
            return true;
        Cell At((int Row, int Column) cell) => sheet.Shown(cell.Row, cell.Column);
        var ends = table.Cells.SelectMany(cell => new[] { cell.From, cell.To }).Distinct().ToList();
        var labels = ends.DistinctBy(end => At(end).Text).ToList();
        var texts = labels.ConvertAll(end => At(end));
        if (SetupKey.Choose(keys, table, texts) is not { } key)
            return false;
        if (
            key.IsOfTasks
            && !table.IsList
            && !key.IsCoveredBy(texts)
            && keys.Find(other => !other.IsOfTasks && other.IsCoveredBy(texts)) is { } rival
        )
            log.Warn(
                sheet.Place(table.Top),
                $"the labels are taken as tasks. If each is a {rival.Name}, put that word in the matrix's corner."
            );
        var found = ends.ToDictionary(end => end, end => key.Find(At(end)));
        ReportUnknown(sheet, key, labels.FindAll(end => found[end] is null));
        var (times, columns, numbers) = Times(table);
        foreach (var cell in table.Cells)
        {
            if (found[cell.From] is not { } from || found[cell.To] is not { } to)
                continue;

            // No task follows itself on one unit, so that diagonal holds whatever marks it out.
            var (shown, isSame) = (sheet[cell.Row, cell.Column], from == to && !table.IsList);
            if (IsBlank(shown) || (isSame && (!shown.LooksNumeric || (key.IsOfTasks && !cell.IsBack))))
                continue;
            var what = $"the set-up from {At(cell.From).Text} to {At(cell.To).Text}";
            if (times.Read(cell.Row, columns[cell.Column], what) is { } time && (time != 0 || table.IsList))
                Enter((key, from, to, cell.IsBack), new(time, sheet, cell.Row, cell.Column), what);
        }

        var untimed = table
            .Cells.GroupBy(cell => cell.Row)
            .Where(row => row.All(cell => sheet[cell.Row, cell.Column].IsEmpty));
        foreach (var cell in table.IsList ? untimed.Select(row => row.First()) : [])
            log.Error(sheet.Place(cell.Row, cell.Column), NumberCells.Fault(Cell.Empty, "the set-up's time"));
        numbers.ReportRounding();
        read.Add((table, key));
        return true;
    }

    public List<Setup> Finish()
    {
        foreach (var tables in read.GroupBy(each => each.Key, each => each.Table))
        {
            var key = tables.Key;

            // A tool must be changed for the next unit too.
            var isBothWays = !key.IsOfTasks && !tables.Any(table => table.HasDirection) && !Has(key, isBack: true);
            Expand(key, isBothWays);
            Describe(key, [.. tables], isBothWays);
        }

        return [.. setups.Values.Select(each => each.Setup)];
    }

    public FilePlace Locate(int setup) => setups.GetAt(setup).Value.Source.Place;

    // Infinity forbids a pair, which is not the same as no time.
    private static bool IsBlank(Cell cell) =>
        cell.Kind == CellKind.Text && !cell.LooksNumeric && Vocabulary.IsNothing(cell.Text) && cell.Text != "∞";

    private bool Has(SetupKey key, bool isBack) => entries.Keys.Any(pair => pair.Key == key && pair.IsBack == isBack);

    private (TimeCells Times, Dictionary<int, Column> Columns, NumberCells Numbers) Times(SetupLayout table)
    {
        var sheet = table.Sheet;
        var indexes = table.Cells.Select(cell => cell.Column).Distinct().ToList();
        string Title(int column) => table.IsList ? sheet[table.Top, column].Text : "";
        var unit = indexes
            .Select(Title)
            .Concat(table.Captions)
            .Select(text => Header.Read(text).Unit)
            .FirstOrDefault(named => named is not null);
        var columns = indexes.ToDictionary(
            index => index,
            index => new Column(index, Title(index))
            {
                Header = new(Role.Time, true, Header.Read(Title(index)).Unit ?? unit),
            }
        );
        var numbers = new NumberCells(sheet, table.Cells.Select(cell => sheet[cell.Row, cell.Column]), log);
        List<int> rows = [.. table.Cells.Select(cell => cell.Row).Distinct()];
        var times = new TimeCells(
            Table.Under(sheet, table.Top),
            [.. columns.Values],
            rows,
            line.TimeUnit,
            numbers,
            log
        );
        var lineUnit = TimeUnits.Named(line.TimeUnit ?? "");
        if (lineUnit is null && (unit ?? (line.TimeUnit is null ? times.Unit : null)) is { } own)
            log.Warn(
                sheet.Place(table.Top),
                $"the set-up times are in {own}, and are not converted, since the tasks' times name no known unit. "
                    + $"If theirs is another, name it, as in \"Time (min)\"."
            );
        else if (unit is not null && unit != lineUnit)
            log.Note($"The set-up times of {sheet.Title} are converted from {unit} to {lineUnit}.");
        return (times, columns, numbers);
    }

    // A plant's matrix may list tools that this line does not use.
    private void ReportUnknown(Sheet sheet, SetupKey key, List<(int Row, int Column)> unknown)
    {
        foreach (var (row, column) in unknown)
        {
            var (label, place) = (sheet.Shown(row, column).Text, sheet.Place(row, column));
            var meant = label.Length > 3 ? Spelling.Suggest(label, key.Labels) : "";
            if (label.Length == 0)
                log.Error(
                    FaultCode.MissingValue,
                    place,
                    $"the set-up has only one end. Name the other, or delete the row."
                );
            else if (key.IsOfTasks)
                log.Error(
                    FaultCode.UnknownTask,
                    place,
                    $"there is no task {ReadLog.Given(label)}."
                        + $"{(meant.Length > 0 ? meant : " Correct it, or add the task.")}"
                );
            else
                log.Warn(
                    place,
                    $"no task has the {key.Name} {ReadLog.Quote(label)}, so its set-ups are left out.{meant}"
                );
        }
    }

    private void Enter((SetupKey, int, int, bool) pair, Entry entry, string what)
    {
        if (!entries.TryGetValue(pair, out var earlier) || earlier.Time == 0)
            entries[pair] = entry;
        else if (entry.Time != 0)
            log.Error(
                FaultCode.GivenTwice,
                entry.Place,
                $"{what} is given twice, here and in cell {earlier.Sheet.Address(earlier.Row, earlier.Column)}. "
                    + $"Keep one, or put \"Backward\" above the times for the way back."
            );
    }

    // A task with several tools takes the longest of their times.
    private void Expand(SetupKey key, bool isBothWays)
    {
        var pairs = new OrderedDictionary<(int From, int To), (decimal Time, decimal Back, Entry Source)>();
        foreach (var ((_, first, second, isBack), entry) in entries.Where(each => each.Key.Key == key))
        {
            foreach (var from in key.TasksOf(first))
            {
                foreach (var to in key.TasksOf(second))
                {
                    var (time, back, _) = pairs.GetValueOrDefault((from, to));
                    time = isBack || (from == to && !key.IsOfTasks) ? time : Math.Max(time, entry.Time);
                    back = isBack || isBothWays ? Math.Max(back, entry.Time) : back;
                    pairs[(from, to)] = (time, back, entry);
                }

                if (pairs.Count > Limits.Setups)
                    throw log.Stop(
                        FaultCode.TooLarge,
                        entry.Place,
                        $"this makes {Limits.Past(Limits.Setups, "set-up times")} Give one time to change tool instead."
                    );
            }
        }

        foreach (var ((from, to), (time, back, source)) in pairs)
        {
            var pair = ((long)from * line.Tasks.Count) + to;
            var sum = setups.GetValueOrDefault(pair).Setup ?? new(line.Tasks[from].Id, line.Tasks[to].Id);
            setups[pair] = (sum with { Time = sum.Time + time, Back = sum.Back + back }, source);
        }
    }

    private void Describe(SetupKey key, List<SetupLayout> tables, bool isBothWays)
    {
        var (hasBack, hasForward) = (Has(key, isBack: true), Has(key, isBack: false));
        var ways =
            isBothWays ? "They count between tasks, and on the way back to the next unit."
            : !hasBack ? "They count between tasks. None is given for the way back to the next unit."
            : hasForward ? "Some count between tasks, and the others on the way back to the next unit."
            : "They count only on the way back to the next unit.";
        var sources = string.Join(" and ", tables.Select(table => table.Sheet.Title.ToString()).Distinct());
        var shape = tables.Exists(table => !table.IsList) ? ", from the row's to the column's" : "";
        log.Note($"Set-up times from {sources}, by {key.Name}{shape}. {ways}");
        if (key.IsOfTasks || tables.Exists(table => table.IsList))
            return;
        var named = tables
            .SelectMany(table =>
                table
                    .Cells.SelectMany(cell => new[] { cell.From, cell.To })
                    .Distinct()
                    .Select(end => key.Find(table.Sheet.Shown(end.Row, end.Column)))
            )
            .ToHashSet();
        if (key.Labels.Where((_, label) => !named.Contains(label)).ToList() is [_, ..] missing)
            log.Warn(
                tables[0].Sheet.Place(tables[0].Top),
                $"the matrix lacks the {key.Name} {ReadLog.Some(missing.Select(ReadLog.Quote))}, "
                    + $"so changing to or from that takes no time."
            );
    }

    private sealed record Entry(decimal Time, Sheet Sheet, int Row, int Column)
    {
        public FilePlace Place => Sheet.Place(Row, Column);
    }
}
