using Taktwise.Formats.Headers;

namespace Taktwise.Formats.Tables;

/// <summary>Finds the lists of elements and times that stand side by side, one for each station.</summary>
internal static class StationLists
{
    /// <param name="table">The task table.</param>
    /// <param name="isYamazumi">Whether its title says so, so that any text above a list names a station.</param>
    public static List<TimePart> Find(Table table, bool isYamazumi)
    {
        var times = table.With(Role.Time);
        if (
            times.Count < 2
            || times.DistinctBy(column => column.Title).Count() > 1
            || table.With(Role.Predecessors, Role.Successors).Count > 0
        )
            return [];
        var parts = new List<TimePart>();
        var lead = times[0].Index - table.Columns[0].Index;
        foreach (var (index, time) in times.Index())
        {
            var end = index + 1 < times.Count ? times[index + 1].Index - lead : int.MaxValue;
            var start = Math.Max(time.Index - lead, index == 0 ? 0 : times[index - 1].Index + 1);
            var own = table.Columns.FindAll(column => column.Index >= start && column.Index < end);
            var names = own.FindLast(column =>
                column.Index < time.Index
                && column.Role != Role.Category
                && table.Filled(column).Count > 0
                && !table.IsNumeric(column)
            );
            var above = own.Select(column => table.Top == 0 ? "" : table.Sheet[table.Top - 1, column.Index].Text);
            var station = above.Prepend(names?.Title ?? "").FirstOrDefault(StationWords.IsCode)
                ?? (isYamazumi ? above.FirstOrDefault(text => text.Length > 0) : null);
            if (names is null || station is null)
                return [];
            parts.Add(
                new(time, station, null)
                {
                    Names = names,
                    Categories = own.Find(column => column.Role == Role.Category),
                }
            );
        }

        // A row is not one task here, so no other column can be read across it.
        foreach (var column in table.Columns.Where(column => column.Role != Role.Frequency))
            column.Role = Role.Derived;
        foreach (var part in parts)
        {
            part.Names!.Use = $"tasks of {part.Station}";
            part.Categories?.Use = $"categories of {part.Station}";
        }

        return parts;
    }
}
