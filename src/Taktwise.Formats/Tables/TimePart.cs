namespace Taktwise.Formats.Tables;

/// <summary>A column of a yamazumi sheet that holds the times of one station, one category of work, or both.</summary>
/// <param name="Column">The times.</param>
/// <param name="Station">What the sheet calls the station.</param>
/// <param name="Category">What it calls the category.</param>
internal sealed record TimePart(Column Column, string? Station, string? Category)
{
    /// <summary>The names of the tasks, where each station has a list of its own.</summary>
    public Column? Names { get; init; }

    /// <summary>The categories in that list.</summary>
    public Column? Categories { get; init; }

    /// <summary>The name of the task, where the rows are stations and the columns their elements.</summary>
    public string? Element { get; init; }

    /// <summary>Whether the column only marks the tasks, whose times stand in another.</summary>
    public bool IsMark { get; init; }

    public string Label => $"{Station} {Category}".Trim();
}
