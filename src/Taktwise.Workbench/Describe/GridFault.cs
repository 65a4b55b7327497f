using Taktwise.Editing;

namespace Taktwise.Workbench.Describe;

/// <summary>What is wrong with a cell of a grid, and the <c>Text</c> that was refused there, if any.</summary>
internal sealed record GridFault(int Row, string Column, string Message, string? Text = null)
{
    public static GridFault Refused(LineCell cell) =>
        new(cell.Row, cell.Column, $"Not entered. {cell.Refusal}", cell.Text);
}
