using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>What one cell says of one worker and one subject.</summary>
internal sealed record Rating(int Row, int Column, Subject Subject, Cell Cell);

/// <summary>
/// The ratings of a table: the cells of a matrix, or the rows of a list with a worker and a subject in each.
/// </summary>
internal sealed class Ratings
{
    private static readonly Cell Tick = new("yes");

    private static readonly Func<string, bool> IsValue = Words.Finder(
        "level,grade,iluo,stufe,niveau,nivel,livello,seviye,レベル,等级,수준"
    );

    private readonly PeopleTable table;
    private readonly Subjects subjects;
    private readonly int? listed;
    private readonly int? value;
    private bool citesIds;

    public Ratings(PeopleTable table, Subjects subjects)
    {
        this.table = table;
        this.subjects = subjects;
        if (table.Rated.Count > 0)
            return;
        int? Unread(Func<string, bool> test) =>
            table.Unread.Cast<int?>().FirstOrDefault(column => test(table.Title(column!.Value)));
        value = Unread(title => IsValue(title) || Header.Read(title).Role == Role.Time);
        listed = Unread(title =>
            Header.Read(title) is { Exact: true, Role: Role.Task or Role.Id or Role.Equipment }
            || Words.Key(title) is "cando" or "taskname" or "operationname"
        );
        if (listed is null && (value is not null || table.Rows.DistinctBy(table.Id).Count() < table.Rows.Count))
            listed = table.ColumnOf(WorkerField.Skills);
        if (listed is not { } column)
            return;
        value ??= table.ColumnOf(WorkerField.Pace);
        table.Release(column);
        table.Release(value ?? column);
    }

    public bool IsList => listed is not null;

    public bool Exist => IsList || table.Rated.Count > 0;

    /// <summary>The header of a list's values.</summary>
    public string? ValueTitle => IsList && value is { } column ? table.Title(column) : null;

    /// <summary>Where each subject is first named.</summary>
    public Dictionary<Subject, FilePlace> Headers { get; } = [];

    public List<Rating> Read(ReadLog log) => listed is { } column ? ReadList(column, log) : ReadMatrix(log);

    private bool AddHeader(Subject subject, string text, FilePlace place)
    {
        citesIds |= subject.Kind == SubjectKind.Task && subjects.TaskNamed(text) is null;
        return Headers.TryAdd(subject, place);
    }

    private List<Rating> ReadMatrix(ReadLog log)
    {
        var sheet = table.Sheet;
        foreach (var (column, subject) in table.Rated)
        {
            var place = sheet.Place(table.HeaderRow, column);
            if (!AddHeader(subject, sheet[table.HeaderRow, column].Text, place))
                log.Error(
                    FaultCode.GivenTwice,
                    place,
                    $"the {subject.Noun} {ReadLog.Given(subject.Name)} is in the matrix twice. "
                        + $"Keep one, or tell tasks of one name apart by their ids."
                );
        }

        var strays = table.Unread.FindAll(IsStray);
        table.Unread.RemoveAll(strays.Contains);
        ReportUnknown(strays.ConvertAll(column => (table.HeaderRow, column, sheet[table.HeaderRow, column].Text)), log);
        return
        [
            .. table.Rows.SelectMany(row =>
                table.Rated.Select(entry => new Rating(row, entry.Key, entry.Value, sheet.Shown(row, entry.Key)))
            ),
        ];
    }

    /// <summary>Whether a column is filled in like the matrix, under a header that the line does not know.</summary>
    private bool IsStray(int column) =>
        column > table.IdColumn
        && table.Sheet[table.HeaderRow, column] is { IsEmpty: false, Text: var title }
        && !PeopleWords.IsLabel(title)
        && table.Rows.TrueForAll(row => Marks.Of(table.Sheet[row, column]) != Mark.Unknown);

    private List<Rating> ReadList(int column, ReadLog log)
    {
        var sheet = table.Sheet;
        IEnumerable<string> Items(Cell cell) =>
            subjects.Find(cell.Text).Length > 0 ? [cell.Text] : TaskDetails.Names(cell);
        var items = table
            .Rows.SelectMany(row => Items(sheet[row, column]).Select(text => (row, column, text)))
            .ToList();
        var kind = subjects.KindOf(items.Select(item => item.text));
        var ratings = new List<Rating>();
        foreach (var (row, _, text) in items)
        {
            if (subjects.Find(text, kind) is not { } subject)
                continue;
            AddHeader(subject, text, sheet.Place(row, column));
            ratings.Add(new(row, value ?? column, subject, value is { } given ? sheet[row, given] : Tick));
        }

        ReportUnknown(
            [.. items.Where(item => subjects.Find(item.text).Length == 0).DistinctBy(item => item.text)],
            log
        );
        return ratings;
    }

    // A plant's matrix covers more than one line needs, so an unknown name is a fault only if it looks like a slip.
    private void ReportUnknown(List<(int Row, int Column, string Text)> unknown, ReadLog log)
    {
        if (unknown.Count == 0)
            return;
        var kinds = Headers.Keys.Select(subject => subject.Kind).ToHashSet();
        var covered = Headers
            .Keys.SelectMany(subject => subject.Tasks.Select(task => (subject.Kind, task)))
            .ToHashSet();
        var missing = subjects
            .Named.Where(subject => kinds.Count == 0 || kinds.Contains(subject.Kind))
            .Where(subject => !subject.Tasks.All(task => covered.Contains((subject.Kind, task))))
            .Select(subject => subject.Name)
            .ToList();
        var noun = kinds.Count == 1 ? Headers.Keys.First().Noun : "task, skill or machine type";
        var spare = new List<(FilePlace Place, string Text)>();
        foreach (var (row, column, text) in unknown)
        {
            var meant = spare.Count < Limits.Faults ? Spelling.Suggest(text, missing) : "";
            var isId = citesIds && text.Any(char.IsDigit);
            if (meant.Length == 0 && !isId && kinds.Count > 0)
                spare.Add((table.Sheet.Place(row, column), text));
            else
                log.Error(
                    FaultCode.UnknownTask,
                    table.Sheet.Place(row, column),
                    $"the line has no {noun} {ReadLog.Given(text)}."
                        + $"{(meant.Length > 0 ? meant : " Correct it, or take it out of the matrix.")}"
                );
        }

        if (spare.Count > 0)
            log.Warn(
                spare[0].Place,
                $"the line has no {noun} {ReadLog.Some(spare.Select(each => ReadLog.Quote(each.Text)))}, "
                    + $"so {(spare.Count == 1 ? "it is" : "they are")} left out."
            );
    }
}
