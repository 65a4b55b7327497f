namespace Taktwise.Formats.Writing;

/// <summary>A column to write, from top to bottom.</summary>
internal sealed record GridColumn(string Title, List<object?> Values)
{
    public bool Optional { get; init; }

    /// <summary>Whether a workbook formats the column as text, so that a list typed there stays a list.</summary>
    public bool IsText { get; init; }

    /// <summary>The workbook's format for the column's numbers.</summary>
    public string? Format { get; init; }

    /// <summary>The template's comment on the header.</summary>
    public string? Help { get; init; }

    public static GridColumn Of<T>(string title, IEnumerable<T> rows, Func<T, object?> value) =>
        new(title, [.. rows.Select(value)]);
}
