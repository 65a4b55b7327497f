using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>
/// Reads the sheet of demand scenarios: a row for each, with its demand, its horizon and a column for each model of its
/// mix.
/// </summary>
internal sealed class ScenarioSheet
{
    public const string MixPrefix = "Mix:";

    private readonly Table table;
    private readonly ReadLog log;
    private readonly Dictionary<string, Column> mix = [];
    private readonly Column? demand;
    private readonly Column? horizon;

    public ScenarioSheet(Table table, ReadLog log)
    {
        this.table = table;
        this.log = log;
        foreach (var column in table.Columns.Skip(1))
        {
            var key = Words.Key(column.Title);
            var place = table.Sheet.Place(table.Top, column.Index);
            if (ModelOf(column.Title) is { } model && mix.TryAdd(model, column))
                continue;
            if (Vocabulary.Demands.Contains(key) && demand is null)
                demand = column;
            else if (key == "horizon" && horizon is null)
                horizon = column;
            else if (table.Rows.Exists(row => table[row, column].LooksNumeric))
                log.Error(
                    FaultCode.UnknownKey,
                    place,
                    $"the column {ReadLog.Given(column.Title)} is unknown or repeated. "
                        + $"Scenarios have one Demand, one Horizon, and a column "
                        + $"\"{MixPrefix} MODEL\" for each model."
                );
        }
    }

    /// <summary>Whether a header after "Scenario" is one of this sheet's.</summary>
    public static bool Knows(string title) =>
        Words.Key(title) is var key
        && (Vocabulary.Demands.Contains(key) || key == "horizon" || ModelOf(title) is not null);

    public Scenario Read(int row, NumberCells numbers)
    {
        var name = table[row, table.Columns[0]];
        if (name.IsEmpty)
            log.Error(
                FaultCode.MissingValue,
                table.PlaceOf(row, table.Columns[0]),
                $"the scenario has no name. Give it one, such as Peak."
            );
        decimal? Number(Column? column, string what) =>
            column is null || table[row, column].IsEmpty
                ? null
                : numbers.Read(row, column.Index, $"{what} of scenario {name.Text}");
        var demands = new Dictionary<string, decimal>();
        foreach (var (model, column) in mix)
        {
            if (Number(column, $"the demand for {model}") is { } units)
                demands[model] = units;
        }

        return new(name.Text)
        {
            Demand = Number(demand, "the demand"),
            Horizon = Number(horizon, "the horizon"),
            Mix = demands,
        };
    }

    private static string? ModelOf(string title) =>
        title.StartsWith(MixPrefix, StringComparison.OrdinalIgnoreCase)
        && CellText.Read(title[MixPrefix.Length..]) is { IsEmpty: false } model
            ? model.Text
            : null;
}
