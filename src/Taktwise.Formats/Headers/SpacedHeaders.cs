using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Headers;

/// <summary>Joins the words of one header again, in a table that single spaces part.</summary>
internal static class SpacedHeaders
{
    private const int RowsSearched = 60;
    private const int MostWords = 4;
    private const int MostCells = 200;

    /// <returns>The row of headers, if they still cannot be matched to the columns.</returns>
    public static int? Join(List<Cell[]> rows)
    {
        var (score, top) = rows.Take(RowsSearched)
            .Select((row, index) => (Score: HeaderRow.Score(row, []), Index: index))
            .DefaultIfEmpty()
            .MaxBy(row => row.Score);
        if (score < 2 || rows[top].Length > MostCells)
            return null;
        var width = rows.Skip(top + 1)
            .Where(row => Array.Exists(row, cell => cell.LooksNumeric))
            .Select(row => row.Length)
            .DefaultIfEmpty(MostCells)
            .Max();
        var titles = JoinBrackets(rows[top]);
        JoinKnown(titles, run => run.Exists(IsFragment));

        // "Task Time" is two headers or one, and only the number of columns tells.
        JoinKnown(titles, run => width > 2 && titles.Count - run.Count + 1 >= width, fromTheRight: true);
        while (width > 2 && titles.Count > width && Phrase(titles) is { } start)
        {
            titles[start] += $" {titles[start + 1]}";
            titles.RemoveAt(start + 1);
        }

        if (titles.Count < rows[top].Length)
            rows[top] = [.. titles.Select(title => new Cell(title))];
        return titles.Count > width && (width > 2 || titles.Take(width).Any(IsFragment)) ? top : null;
    }

    // A word that only qualifies the precedence or the time beside it, as in "Tareas precedentes".
    private static int? Phrase(List<string> titles)
    {
        var roles = titles.ConvertAll(title => Header.Read(title).Role);
        bool Qualifies(Role word, Role head) =>
            head is Role.Predecessors or Role.Successors
                ? word is Role.Unknown or Role.Task
                : head == Role.Time && word == Role.Unknown;
        for (var start = titles.Count - 2; start > 0; start--)
        {
            var joined = Header.Read($"{titles[start]} {titles[start + 1]}").Role;
            var leads = joined == roles[start + 1] && Qualifies(roles[start], joined);
            var trails = joined == roles[start] && start == titles.Count - 2 && Qualifies(roles[start + 1], joined);
            if (leads || trails)
                return start;
        }

        return null;
    }

    private static bool IsFragment(string word) =>
        TimeUnits.Named(word) is not null || Header.Read(word).Role == Role.Unknown;

    private static List<string> JoinBrackets(Cell[] row)
    {
        var titles = new List<string>();
        foreach (var word in row.Select(cell => cell.Text))
        {
            var open =
                titles is [.., var last] && last.AsSpan().LastIndexOfAny("([") > last.AsSpan().LastIndexOfAny(")]");
            if (titles.Count > 0 && (open || word is ['(' or '[', ..]))
                titles[^1] += $" {word}";
            else
                titles.Add(word);
        }

        return titles;
    }

    private static void JoinKnown(List<string> titles, Predicate<List<string>> allowed, bool fromTheRight = false)
    {
        for (var length = MostWords; length > 1; length--)
        {
            for (var step = 0; step + length <= titles.Count; step++)
            {
                var start = fromTheRight ? titles.Count - length - step : step;
                var run = titles.GetRange(start, length);
                var joined = string.Join(' ', run);

                // Whatever follows a bracket would pass for a part of it.
                var closed = run.SkipLast(1).Any(word => word is [.., ')' or ']']);
                var header = Header.Read(joined);
                var takesKey = start == 0 && header.Role == Role.Time && Header.Read(run[0]).Role == Role.Task;
                if (closed || takesKey || !header.Exact || !allowed(run))
                    continue;
                titles.RemoveRange(start, length);
                titles.Insert(start, joined);
            }
        }
    }
}
