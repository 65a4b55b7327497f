namespace Taktwise.Formats.Writing;

/// <summary>A table to write. A value is null, a number, or text that is ready for its cell.</summary>
internal sealed record Grid(string Name, List<GridColumn> Columns, int RowCount)
{
    /// <summary>A sentence above the table that says how to fill it in.</summary>
    public string? Guide { get; init; }

    /// <summary>Leaves out the optional columns that no row fills.</summary>
    public Grid Trimmed() =>
        this with
        {
            Columns = Columns.FindAll(column => !column.Optional || column.Values.Exists(value => value is not null)),
        };
}
