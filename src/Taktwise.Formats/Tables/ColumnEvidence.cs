using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>What a table's numbers say about its columns, judged before any is read.</summary>
internal sealed class ColumnEvidence
{
    private readonly Table table;
    private readonly Dictionary<Column, double?[]> values = [];

    public ColumnEvidence(Table table)
    {
        this.table = table;
        Rows = table.Body.FindAll(row =>
            table.Sheet.Rows[row] is var cells && Array.Exists(cells, cell => cell.LooksNumeric) && !IsSummary(cells)
        );
        CategorySums = [.. Enumerable.Reverse(Rows).TakeWhile(row => IsCategorySum(table.Sheet.Rows[row]))];

        // Where the first row is a category too, the rows are the chart's own.
        if (CategorySums.Count < 2 || IsCategorySum(table.Sheet.Rows[Rows[0]]))
            CategorySums.Clear();
        Rows.RemoveAll(CategorySums.Contains);
    }

    /// <summary>The rows below the tasks that sum up their VA and NVA.</summary>
    public HashSet<int> CategorySums { get; }

    /// <summary>The rows that have a number, and no label such as "Total" or "Takt time".</summary>
    public List<int> Rows { get; }

    /// <summary>Whether a row gives demands, which only models have.</summary>
    public bool HasDemands =>
        table
            .Rows.Except(Rows)
            .Any(row => table.Sheet.Rows[row].Take(3).Any(cell => Vocabulary.Demands.Contains(Words.Key(cell.Text))));

    /// <summary>A number or null for each of the <see cref="Rows"/>.</summary>
    public double?[] this[Column column] =>
        values.TryGetValue(column, out var known)
            ? known
            : values[column] = [.. Rows.Select(row => NumberText.Guess(table[row, column]))];

    public static double Median(IEnumerable<double> numbers, double otherwise) =>
        numbers.Order().ToList() is { Count: > 0 } sorted ? sorted[sorted.Count / 2] : otherwise;

    public bool IsNumeric(Column column) =>
        Rows.Count(row => table[row, column] is { LooksNumeric: true } or { Kind: CellKind.Broken })
            is > 0
                and var numbers
        && numbers * 2 >= Rows.Count(row => IsFilled(row, column));

    /// <summary>Whether the column has numbers, or nothing yet.</summary>
    public bool MayHoldTimes(Column column) =>
        IsNumeric(column)
        || Rows.TrueForAll(row =>
            !IsFilled(row, column) || StudyWords.Missed.Contains(Words.Key(table[row, column].Text))
        );

    public bool IsFilled(int row, Column column) =>
        table[row, column] is { IsEmpty: false } cell && (cell.LooksNumeric || !Vocabulary.IsNothing(cell.Text));

    public bool IsFull(Column column) => Rows.TrueForAll(row => !table[row, column].IsEmpty);

    public double Typical(Column column) => Median(this[column].OfType<double>().Where(value => value > 0), 0);

    /// <summary>The usual ratio of one column to another, in the rows where both have a number.</summary>
    public double Ratio(double?[] first, double?[] second) =>
        Median(
            Enumerable
                .Range(0, Rows.Count)
                .Where(row => first[row] > 0 && second[row] > 0)
                .Select(row => first[row]!.Value / second[row]!.Value),
            1
        );

    /// <summary>Each row's mean over the columns.</summary>
    public double?[] Means(List<Column> columns) =>
        [
            .. Enumerable
                .Range(0, Rows.Count)
                .Select(row => Across(columns, row).Select(value => (double?)value).Average()),
        ];

    /// <summary>The numbers other than 0 that one of the <see cref="Rows"/> has in these columns.</summary>
    public List<double> Across(List<Column> columns, int index) =>
        [.. columns.Select(column => this[column][index]).OfType<double>().Where(value => value != 0)];

    /// <summary>Whether a column is what a formula gives in every row that has both, but for rounding.</summary>
    public bool Follows(Column column, Func<int, double?> formula, double slack = 0)
    {
        var numbers = this[column];
        var rounding = Math.Max(slack, Rounding(column));
        var both = Enumerable
            .Range(0, Rows.Count)
            .Where(row => numbers[row] is not null && formula(row) is not null)
            .ToList();
        return both.Count * 2 > Rows.Count
            && both.TrueForAll(row =>
                Math.Abs(numbers[row]!.Value - formula(row)!.Value) <= rounding + (Math.Abs(numbers[row]!.Value) / 200)
            );
    }

    /// <summary>Half of the column's last decimal; none for whole numbers, which would match too much.</summary>
    public double Rounding(Column column)
    {
        var numbers = this[column].OfType<double>().ToList();
        var decimals = Enumerable
            .Range(0, 6)
            .FirstOrDefault(digits => numbers.TrueForAll(number => Math.Round(number, digits) == number), 6);
        return decimals == 0 ? 0 : 0.501 * Math.Pow(10, -decimals);
    }

    /// <summary>Whether the numbers are a sort key such as 10, 20, 30, a ranking, or part numbers.</summary>
    public bool IsKey(Column column)
    {
        var numbers = this[column].OfType<double>().ToList();
        if (numbers.Count < 3 || !numbers.TrueForAll(double.IsInteger))
            return false;
        var steps = numbers.Zip(numbers.Skip(1), (before, after) => after - before).ToList();
        var sorted = numbers.Order().ToList();
        var even = steps[0] > 0 && steps.TrueForAll(step => step == steps[0]);
        return (even && (numbers[0] <= steps[0] || steps[0] % 10 == 0 || numbers.Count > 3))
            || (numbers.Count > 5 && steps.TrueForAll(step => step > 0))
            || (numbers.Count > 3 && sorted.Index().All(each => each.Item == (each.Index + 1) * sorted[0]))
            || sorted[0] >= 100_000;
    }

    /// <summary>Whether the numbers are whole, and all the same or as small as counts of people or shifts.</summary>
    public bool IsCount(Column column) =>
        this[column].OfType<double>().ToList() is { Count: > 2 } numbers
        && numbers.TrueForAll(double.IsInteger)
        && (numbers.Max() <= 3 || numbers.Max() == numbers.Min());

    /// <summary>Whether each row's numbers scatter round one value, as repeated measurements do.</summary>
    public bool AreRepeats(List<Column> columns)
    {
        var spreads = Enumerable
            .Range(0, Rows.Count)
            .Select(row => Across(columns, row))
            .Where(numbers => numbers.Count > 1)
            .Select(numbers => (numbers.Max() - numbers.Min()) / numbers.Average())
            .ToList();
        return spreads.Count * 2 > Rows.Count
            && spreads.Count(spread => spread == 0) * 2 <= spreads.Count
            && Median(spreads, 1) < 0.6
            && !columns.Exists(column => this[column].Contains(0));
    }

    private static bool IsCategorySum(Cell[] cells) =>
        cells.Where(cell => !cell.IsEmpty).ToList() is [{ Kind: CellKind.Text, Text.Length: > 1 } label, .. var rest]
        && Words.Key(label.Text.Split('(')[0]) is var key
        && CategoryWords.Has(key)
        && !CategoryWords.Delays.Contains(key)
        && rest.TrueForAll(cell => cell.LooksNumeric || cell.Text.EndsWith('%'));

    private static bool IsSummary(Cell[] cells)
    {
        var first = Array.Find(cells, cell => !cell.IsEmpty)!;
        var label = Array.Find(cells, cell => !cell.IsEmpty && !cell.LooksNumeric);
        if (label is null || first.Kind == CellKind.Exact)
            return false;
        var key = Words.Key(label.Text.Split('(', '[')[0]);
        return Vocabulary.Totals.Contains(key)
            || (
                ReferenceEquals(label, first)
                && (
                    Words.Of(label.Text).Exists(Vocabulary.Totals.Contains)
                    || Vocabulary.Summaries.Contains(key)
                    || Vocabulary.CycleTimes.Contains(key)
                    || Vocabulary.Demands.Contains(key)
                    || StationWords.Facts.Contains(key)
                )
            );
    }
}
