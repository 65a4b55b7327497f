using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Reading;

/// <summary>
/// A column as it was read. <c>Argument</c> names it in the options; <c>Role</c> is a role of theirs, or else says what
/// it was used for.
/// </summary>
internal sealed record PreviewColumn(string Letter, string Title, string Argument, string Role);

/// <summary>A read, whether it failed or not, with the top of its table and the means to correct it.</summary>
internal sealed class ImportPreview
{
    public const string ModelTime = "model-time";
    public const string Ignore = "ignore";
    private const int MostRows = 12;
    private const int MostColumns = 250;

    /// <summary>The roles that several columns may have.</summary>
    private static readonly string[] Shared =
    [
        ModelTime,
        "quantity",
        "equipment",
        "orientation",
        "together",
        "apart",
        "note",
        "reading",
        "allowance",
        "station-time",
    ];

    public ImportPreview(byte[] bytes, string name, ReadOptions options)
    {
        var log = new ReadLog(name, Options = options);
        try
        {
            Import = Importer.Import(bytes, log);
        }
        catch (LineException failure)
        {
            Faults = failure.Errors;
        }

        Warnings = log.Warnings;
        IsWorkbook = SheetFile.IsWorkbook(bytes);
        (Sheets, var table) = log.Found;
        if (table is null)
            return;
        var columns = table.Columns.Take(MostColumns).ToList();
        Sheet = table.Sheet.Name;
        RowCount = table.Rows.Count;
        Columns = columns.ConvertAll(column => new PreviewColumn(
            Formats.Sheets.Sheet.Letter(column.Index),
            column.Title,
            ArgumentOf(table, column),
            RoleOf(table, column)
        ));
        Rows =
        [
            .. table
                .Rows.Take(MostRows)
                .Select(row => (table.Sheet.RowName(row), columns.ConvertAll(column => table[row, column].Text))),
        ];
    }

    public ReadOptions Options { get; }

    /// <summary>Null if there are <see cref="Faults"/>.</summary>
    public LineImport? Import { get; }

    public IReadOnlyList<LineError> Faults { get; } = [];

    public IReadOnlyList<Remark> Warnings { get; }

    public bool IsWorkbook { get; }

    public IReadOnlyList<string> Sheets { get; }

    public string? Sheet { get; }

    /// <summary>Empty unless a table was found.</summary>
    public IReadOnlyList<PreviewColumn> Columns { get; } = [];

    public IReadOnlyList<(string Name, List<string> Cells)> Rows { get; } = [];

    public int RowCount { get; }

    /// <summary>The options that give one column a role, and take it from any column that cannot share it.</summary>
    public ReadOptions With(PreviewColumn column, string role)
    {
        var roles = Options.Columns.ToDictionary(pair => pair.Value, pair => pair.Key);
        foreach (var model in Options.ModelColumns)
            roles[model] = ModelTime;

        // The reader drops the columns that it chose by itself once one is named, so those that stay are named too.
        foreach (
            var other in Columns.Where(other =>
                other.Role == role || (other.Role is "time" or ModelTime && role is "time" or ModelTime)
            )
        )
            roles[other.Argument] = Shared.Contains(role) ? role : Ignore;
        roles[column.Argument] = role;
        var ordered = role is "predecessors" or "successors" or "from" or "to";
        return Options with
        {
            Columns =
            [
                .. roles
                    .Where(pair => pair.Value != ModelTime)
                    .Select(pair => KeyValuePair.Create(pair.Value, pair.Key)),
            ],
            ModelColumns = [.. roles.Where(pair => pair.Value == ModelTime).Select(pair => pair.Key)],
            KeepRowOrder = Options.KeepRowOrder && !ordered,
            NoPrecedence = Options.NoPrecedence && !ordered,
        };
    }

    private static string ArgumentOf(Table table, Column column) =>
        column.Title.Length > 0 && table.Columns.Count(other => other.Title == column.Title) == 1
            ? column.Title
            : Formats.Sheets.Sheet.Letter(column.Index);

    private string RoleOf(Table table, Column column) =>
        column switch
        {
            { Use: "id" or "name" } => column.Use,
            { Role: Role.ModelTime } => ModelTime,
            { Role: Role.TimePart, Forced: false, Use: { } use } when use != $"times of {column.Subject}" => use,
            { Role: Role.Matrix } => "precedence matrix",
            { Use: null, Forced: false } when Import is not null => Ignore,
            { Use: null, Forced: false, Role: Role.Time } when table.With(Role.Time).Count > 1 => "Time?",
            { Use: not null, Role: Role.Id or Role.Name } => column.Use,
            _ => ColumnOptions.NameOf(column.Role) ?? column.Use ?? Ignore,
        };
}
