using System.Globalization;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Headers;

/// <summary>Headers that are known by their company: "Obs 1, Obs 2, Obs 3", "ST10, ST20" or "VA, NVA".</summary>
internal static class HeaderSeries
{
    private const int MostCells = 200;

    /// <summary>Parts "Obs 3 (s)" or "3rd obs" into "obs" and 3. Null unless the header has one number.</summary>
    public static (string Stem, int Number)? Numbered(string title)
    {
        if (title.Length > 60 || !title.Any(char.IsDigit))
            return null;
        var words = Words.Of(Header.Remainder(title) is { Length: > 0 } rest ? rest : title);
        if (words.FindAll(word => char.IsAsciiDigit(word[0])) is not [{ Length: <= 3 } digits])
            return null;
        var at = words.IndexOf(digits);
        if (words.ElementAtOrDefault(at + 1) is "st" or "nd" or "rd" or "th" or "o" or "ª" or "er" or "e")
            words.RemoveAt(at + 1);
        words.RemoveAt(at);
        return int.TryParse(digits, CultureInfo.InvariantCulture, out var number)
            ? (string.Concat(words), number)
            : null;
    }

    /// <summary>Whether the row has such headers, and no number but theirs.</summary>
    public static bool AreIn(Cell[] row)
    {
        if (Array.Exists(row, cell => cell.LooksNumeric))
            return CountsUp(row);
        var titles = row.Where(cell => !cell.IsEmpty).Take(MostCells).Select(cell => cell.Text).ToList();
        return titles.Count(StationWords.IsCode) > 1
            || titles.Count(title => title.Length > 1 && CategoryWords.Has(Words.Key(title))) > 1
            || titles
                .Select(Numbered)
                .OfType<(string Stem, int Number)>()
                .Distinct()
                .CountBy(header => header.Stem)
                .Any(stem => stem.Value > 2);
    }

    // 1, 2, 3 or 10, 20, 30.
    private static bool CountsUp(Cell[] row)
    {
        var numbers = row.Where(cell => cell.LooksNumeric).Take(MostCells).Select(cell => cell.Text).ToList();
        var step = numbers[0] == "10" ? 10 : 1;
        return numbers.Count > 2 && numbers.Index().All(each => each.Item == Numbers.Text((each.Index + 1) * step));
    }
}
