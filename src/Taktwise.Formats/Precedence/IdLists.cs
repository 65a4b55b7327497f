using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Precedence;

/// <summary>
/// Reads cells that list tasks. The ids themselves decide where a list parts, so ids may hold spaces and commas.
/// </summary>
internal sealed partial class IdLists
{
    private const int MostPiecesInAnId = 6;
    private const int MostSuggestions = 20;

    // From the marks that are surely separators to those that are often part of an id.
    private static readonly string[] Separators = [";|\n；", ",、，", "&+", " \t\u3000", "/"];

    private readonly List<string> ids;
    private readonly Dictionary<string, int> exact = [];
    private readonly Dictionary<string, int?> loose = [];
    private int suggestions;

    public IdLists(List<string> ids)
    {
        this.ids = ids;
        foreach (var (index, id) in ids.Index())
        {
            if (id.Length > 0 && exact.TryAdd(id, index) && !loose.TryAdd(Loosely(id), index))
                loose[Loosely(id)] = null;
        }
    }

    /// <summary>
    /// The task with this id, or else the only one that differs from it in case, spacing or leading zeros.
    /// </summary>
    public int? Find(string id) => exact.TryGetValue(id, out var index) ? index : loose.GetValueOrDefault(Loosely(id));

    /// <summary>
    /// Reads a cell. <paramref name="likely"/> picks among the readings of a list that became a number.
    /// </summary>
    public IdList Read(Cell cell, Predicate<int>? likely = null)
    {
        var list = new IdList();
        if (cell.IsEmpty)
            return list;
        if (cell.Kind == CellKind.Broken)
            list.Fault = cell.Text is ['=', ..]
                ? new(
                    FaultCode.BrokenCell,
                    $"the formula {cell.Text:given} has no saved value. Open the workbook in a spreadsheet program, "
                        + $"recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it as .xlsx."
                )
                : new(FaultCode.BrokenCell, $"the cell shows the error {cell.Text:given}. Mend the formula.");
        else if (cell.Kind is CellKind.Date or CellKind.Clock || (Find(cell.Text) is null && Date().IsMatch(cell.Text)))
            list.Fault = new(
                FaultCode.BrokenCell,
                $"Excel turned the list into a date or time ({cell.Text:given}). "
                    + $"Format the column as text and type the list again."
            );
        else if (SameNumber(cell) is [var one, var other, ..])
            list.Fault = new(
                FaultCode.AmbiguousNumber,
                $"the number {cell.Text:given} may be task {one} or task {other}. "
                    + $"Format the column as text and type the id again."
            );
        else if (Find(cell.Text) is { } whole)
            list.Tasks.Add(whole);
        else if (cell.Text.Contains('"'))
            CellText
                .Items(Unbracket(cell.Text), ",;|\n")
                .ForEach(item =>
                    Part(
                        item.Text,
                        item.Kind == CellKind.Exact && Find(item.Text) is not null ? Separators.Length : 0,
                        list,
                        likely
                    )
                );
        else if (!TryNumber(cell, list, likely))
            Part(Unbracket(cell.Text), 0, list, likely);
        return list;
    }

    private static string Loosely(string id)
    {
        var text = string.Join(' ', Words.Narrow(id).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToUpperInvariant();
        return text is [>= '0' and <= '9', ..] && WholeNumber().Match(text) is { Success: true } number
            ? number.Groups[1].Value
            : text;
    }

    private static string Unbracket(string text) =>
        text is ['[', .., ']'] or ['(', .., ')'] or ['{', .., '}'] ? text[1..^1].Trim() : text;

    // A spreadsheet stores the typed ids 1.1 and 1.10 as one number.
    private List<string> SameNumber(Cell cell) =>
        cell.Kind == CellKind.Number && cell.Text.Contains('.')
            ? [.. Enumerable.Range(0, 4).Select(zeros => cell.Text + new string('0', zeros)).Where(exact.ContainsKey)]
            : [];

    private void Part(string text, int level, IdList list, Predicate<int>? likely)
    {
        if ((Find(text) ?? Find(Unbracket(text).Trim('\'', '‘', '’', '“', '”').TrimEnd('.'))) is { } task)
        {
            list.Tasks.Add(task);
            return;
        }

        if (Vocabulary.IsNothing(text) || Vocabulary.Ends.Contains(Words.Key(text)) || text == "-1")
            return;
        while (level < Separators.Length && !text.AsSpan().ContainsAny(Separators[level]))
            level++;
        if (level == Separators.Length)
        {
            if (!TryNumber(new Cell(text), list, likely) && !TryDashes(text, list))
                Unknown(text, list);
            return;
        }

        var pieces = new List<Range>();
        foreach (var piece in text.AsSpan().SplitAny(Separators[level].AsSpan()))
            pieces.Add(piece);
        var inner = new IdList();
        for (var first = 0; first < pieces.Count; first++)
        {
            string Run(int last) => text[pieces[first].Start..pieces[last].End].Trim();
            var end = Math.Min(pieces.Count, first + MostPiecesInAnId) - 1;
            while (end > first && Find(Run(end)) is null)
                end--;

            // A one-letter "and" is as likely a mistyped id, unless it stands between two others.
            var joins =
                level == 3
                && first > 0
                && end < pieces.Count - 1
                && Vocabulary.And.Contains(Run(end))
                && !exact.ContainsKey(Run(end));
            if (level == 3 && Run(end) is "-" or "–" or "..." or "…" or "~")
                inner.Fault ??= new(
                    FaultCode.BadArc,
                    $"{ReadLog.Given(text)} may be a range or a list. Name every task, with commas between them."
                );
            else if (!joins)
                Part(Run(end), level + 1, inner, likely);
            first = end;
        }

        // Where no word of it is an id, the whole text is the unknown one.
        if (inner is { Fault: not null, Tasks.Count: 0 } && level >= 3)
            Unknown(text, list);
        else
        {
            list.Fault = list.Fault ?? inner.Fault;
            list.Warning = list.Warning ?? inner.Warning;
        }
        list.Tasks.AddRange(inner.Tasks);
    }

    // A spreadsheet stores the typed list "2,3" as 2.3, "2,10" as 2.1, and "101,102" as 101102.
    private bool TryNumber(Cell cell, IdList list, Predicate<int>? likely)
    {
        var readings = new List<string[]>();
        if (
            cell.Text.Split('.') is [{ Length: > 0 } whole, { Length: > 0 } part]
            && (whole + part).All(char.IsAsciiDigit)
        )
            readings.AddRange(Enumerable.Range(0, 4).Select(zeros => new[] { whole, part + new string('0', zeros) }));
        else if (cell is { Kind: CellKind.Number, Text.Length: 6 or 9 or 12 })
            readings.Add([.. cell.Text.Chunk(3).Select(digits => new string(digits))]);
        readings.RemoveAll(reading => reading.Any(id => Find(id) is null) || Find(reading[0]) == Find(reading[1]));
        if (
            readings.Count > 1
            && likely is not null
            && readings.FindAll(reading => likely(Find(reading[1])!.Value)) is [var only]
        )
            readings = [only];
        if (readings is [var sure])
        {
            list.Tasks.AddRange(sure.Select(id => Find(id)!.Value));
            list.Warning =
                $"the number {cell.Text} is read as the tasks {string.Join(" and ", sure)}: "
                + $"the spreadsheet took the list for a number. Format the column as text to avoid this.";
        }
        else if (readings.Count > 1)
        {
            list.Fault ??= new(
                FaultCode.AmbiguousNumber,
                $"the number {cell.Text:given} may be the list "
                    + $"{string.Join(" or ", readings.Select(reading => string.Join(',', reading)))}. "
                    + $"Format the column as text and type the list again."
            );
        }

        return readings.Count > 0;
    }

    // "3-4" means the same as a list and as a range; "3-6" does not.
    private bool TryDashes(string text, IdList list)
    {
        var tasks = text.Split('-', '–').Select(Find).ToList();
        if (tasks.Count < 2 || tasks.Contains(null))
            return false;
        if (tasks is [{ } first, { } last] && Math.Abs(last - first) > 1)
            list.Fault ??= new(
                FaultCode.BadArc,
                $"{ReadLog.Given(text)} may be a range or two tasks. Name every task, with commas between them."
            );
        else
            list.Tasks.AddRange(tasks.OfType<int>());
        return true;
    }

    private void Unknown(string id, IdList list)
    {
        var meant = id.Length > 3 && suggestions++ < MostSuggestions ? Spelling.Suggest(id, ids) : "";
        list.Fault ??= new(
            FaultCode.UnknownTask,
            $"there is no task {ReadLog.Given(id)}.{(meant.Length > 0 ? meant : " Correct the id, or add the task.")}"
        );
    }

    [GeneratedRegex(@"^0*([0-9]+)(?:\.0+)?$")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(
        @"^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[ T][0-9:]+)?|[0-9]{1,2}[./][0-9]{1,2}[./](?:19|20)[0-9]{2}|[0-9]{1,2}[-.] ?(?:Jan|Feb|Mar|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz]))$"
    )]
    private static partial Regex Date();
}
