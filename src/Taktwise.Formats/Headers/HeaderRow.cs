using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Headers;

/// <summary>Tells a row of headers from titles and data.</summary>
internal static class HeaderRow
{
    private const int MostCells = 200;

    // A title block has these as often as a row of headers does.
    private static readonly Role[] Minor =
    [
        Role.Unknown,
        Role.Ignore,
        Role.Derived,
        Role.Note,
        Role.Rating,
        Role.Allowance,
        Role.Skill,
        Role.X,
        Role.Y,
    ];

    /// <summary>
    /// Two points for each role named outright and one for each hinted at; more for the headers that the user named.
    /// </summary>
    public static int Score(Cell[] row, HashSet<string> named)
    {
        var cells = row.Where(cell => !cell.IsEmpty).ToList();
        if (cells.Count < 2)
            return 0;
        var words = cells.Where(cell => !cell.LooksNumeric).Take(MostCells).ToList();
        var roles = words
            .Select(cell => Header.Read(cell.Text))
            .Where(header => !Minor.Contains(header.Role))
            .GroupBy(header => header.Role);
        var score =
            roles.Sum(role => role.Any(header => header.Exact) ? 2 : 1)
            + (named.Count == 0 ? 0 : 3 * words.Count(cell => named.Contains(Words.Key(cell.Text))));

        // Numbers make a row of data or a title block likelier, though a matrix has them as headers.
        return Math.Max(0, words.Count < cells.Count ? score - 1 : score);
    }
}
