namespace Taktwise.Workbench.Describe;

/// <summary>
/// What the user did in the grid: "set" the <c>Cells</c> of <c>Rows</c> and <c>Columns</c>; or "insert", "delete" or
/// "move" rows.
/// </summary>
public sealed record GridCommand(
    string Kind,
    int[] Rows,
    string[]? Columns = null,
    string[][]? Cells = null,
    int To = 0
);
