namespace Taktwise.Formats.Sheets;

internal enum CellKind
{
    Text,

    /// <summary>Text that was put in quotes to be taken letter for letter.</summary>
    Exact,

    Number,

    /// <summary>A duration in a clock format; its number is in seconds.</summary>
    Clock,

    Date,

    /// <summary>An error value, or a formula without a saved value.</summary>
    Broken,
}

/// <summary>One cell of a table or workbook: its trimmed text, and its number if the workbook stores one.</summary>
internal sealed record Cell(string Text, CellKind Kind = CellKind.Text, decimal Number = 0)
{
    public static readonly Cell Empty = new("");

    public bool IsEmpty => Text.Length == 0 && Kind == CellKind.Text;

    /// <summary>Whether the cell holds a number in any spelling, with or without a unit.</summary>
    public bool LooksNumeric { get; } = Kind is CellKind.Number or CellKind.Clock || NumberText.LooksNumeric(Text);

    public static Cell Of(decimal number) => new(Numbers.Text(number), CellKind.Number, number);
}
