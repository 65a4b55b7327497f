using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.People;

/// <summary>
/// A sheet of workers, turned if need be so that each has a row: what its columns say, and which rows are people.
/// </summary>
internal sealed class PeopleTable
{
    private readonly Dictionary<WorkerField, int> fields = [];
    private readonly Subjects subjects;

    /// <param name="sheet">With people in its rows.</param>
    /// <param name="top">The row of headers.</param>
    /// <param name="subjects">What the headers may cite.</param>
    /// <param name="isMatrix">Whether they are looked at for that.</param>
    public PeopleTable(Sheet sheet, int top, Subjects subjects, bool isMatrix)
    {
        Sheet = sheet;
        Top = HeaderRow = top;
        this.subjects = subjects;
        var width = sheet.Rows.Skip(Math.Max(0, top - 2)).Take(5).Max(row => row.Length);
        var columns = Enumerable.Range(0, width).TakeWhile(column => !PeopleWords.StartsLegend(Title(column))).ToList();
        var secondRow = isMatrix ? FindSubjects(columns) : null;
        var body = Enumerable.Range(top + 1, sheet.Rows.Count - top - 1).Where(row => row != secondRow);
        body =
        [
            .. body.TakeWhile(row => Lead(row).Kind == CellKind.Exact || !PeopleWords.StartsLegend(Lead(row).Text)),
        ];

        // On a sheet with people along the top, their columns may come before the tasks'.
        if (sheet.Turned)
            body = [.. Enumerable.Range(0, top).Where(row => row != secondRow && HasMarks(row)), .. body];
        var marked = body.Where(row => HasMarks(row) && !IsSummary(row)).ToList();
        FindFields(columns.FindAll(column => !Rated.ContainsKey(column)), marked);
        if (IdColumn is not null)
            FindPeople([.. body]);
        Unread = columns.FindAll(column =>
            !Rated.ContainsKey(column)
            && !fields.ContainsValue(column)
            && Rows.Exists(row => !sheet[row, column].IsEmpty)
        );
    }

    public Sheet Sheet { get; }

    public int Top { get; }

    /// <summary>The row whose cells name what is rated.</summary>
    public int HeaderRow { get; private set; }

    /// <summary>The matrix's columns, with what each rates.</summary>
    public SortedDictionary<int, Subject> Rated { get; } = [];

    public List<int> Rows { get; } = [];

    /// <summary>The rows under the headers that hold something else, such as times or totals.</summary>
    public List<int> Skipped { get; } = [];

    /// <summary>The columns that hold something, and are neither rated nor a field.</summary>
    public List<int> Unread { get; }

    /// <summary>The fields that several columns could be, with the second of those.</summary>
    public List<(WorkerField Field, int Column)> Repeated { get; } = [];

    public int? IdColumn =>
        ColumnOf(WorkerField.Id) ?? ColumnOf(WorkerField.Person) ?? NameColumns.Cast<int?>().FirstOrDefault();

    /// <summary>Whether the table has ids apart from names.</summary>
    public bool HasIds => NameColumns.Count > 0 && !NameColumns.Contains(IdColumn!.Value);

    /// <summary>The fields besides those that tell who it is.</summary>
    public IEnumerable<WorkerField> Details => fields.Keys.Where(each => each > WorkerField.Number);

    private List<int> NameColumns { get; set; } = [];

    public int? ColumnOf(WorkerField field) => fields.TryGetValue(field, out var column) ? column : null;

    /// <summary>Takes a column out of the fields, for a list in which it means something else.</summary>
    public void Release(int column)
    {
        foreach (var (field, _) in fields.Where(entry => entry.Value == column).ToList())
            fields.Remove(field);
        Unread.Remove(column);
    }

    /// <summary>A header may stand in a row beside the matrix's own, as it does when cells are merged.</summary>
    public string Title(int column)
    {
        if (!Sheet[Top, column].IsEmpty)
            return Sheet[Top, column].Text;
        var near = new[] { Top - 1, Top + 1, Top - 2, Top + 2 }.Where(row => row >= 0);
        return near.Select(row => Sheet[row, column])
            .FirstOrDefault(cell => cell.Kind == CellKind.Text && PeopleWords.FieldOf(cell.Text) != WorkerField.None)
            ?.Text
            ?? "";
    }

    public string Id(int row) => HasIds || NameColumns.Count == 0 ? Sheet[row, IdColumn!.Value].Text : Name(row) ?? "";

    public string? Name(int row) =>
        NameColumns.Select(column => Sheet[row, column]).Where(cell => !cell.IsEmpty).ToList() is { Count: > 0 } parts
            ? string.Join(' ', parts.Select(cell => cell.Text))
            : null;

    public Cell Lead(int row) => Array.Find(Sheet.Rows[row], cell => !cell.IsEmpty) ?? Cell.Empty;

    /// <summary>Whether the row starts with a word such as Total, in whichever column.</summary>
    public bool IsSummary(int row) =>
        Lead(row) is { Kind: CellKind.Text } lead
        && Marks.Of(lead) == CellMark.Unknown
        && PeopleWords.IsSummary(lead.Text);

    public bool HasMarks(int row) => Rated.Keys.Any(column => Marks.Of(Sheet[row, column]) > CellMark.Empty);

    /// <summary>Finds the rated columns. Returns the other row of headers, if there are ids and names.</summary>
    private int? FindSubjects(List<int> columns)
    {
        columns = columns.FindAll(column =>
            PeopleWords.FieldOf(Sheet[Top, column].Text) is WorkerField.None or WorkerField.Other
        );
        var kind = subjects.KindOf(columns.Select(column => Sheet[Top, column].Text));
        foreach (var column in columns)
        {
            if (subjects.Find(Sheet[Top, column].Text, kind) is { } subject)
                Rated[column] = subject;
        }

        int Names(int row) => Rated.Keys.Count(column => subjects.TaskNamed(Sheet[row, column].Text) is not null);
        List<int> near = [.. new[] { Top + 1, Top - 1, Top + 2 }.Where(row => row >= 0 && row < Sheet.Rows.Count)];
        if (kind != SubjectKind.Task || near.Count == 0)
            return null;
        if (Names(Top) * 2 > Rated.Count)
            return near.Cast<int?>().FirstOrDefault(row => HoldsTaskIds(row!.Value));
        var beside = near.MaxBy(Names);
        if (Names(beside) == 0)
            return null;

        // Numbers that disagree with the names beside them are the matrix's own, and not the line's ids.
        var named = columns.ToDictionary(column => column, column => subjects.TaskNamed(Sheet[beside, column].Text));
        if (Rated.Any(entry => named[entry.Key]?.Tasks.Contains(entry.Value.Tasks[0]) == false))
        {
            Rated.Clear();
            foreach (var (column, subject) in named.Where(entry => entry.Value is not null))
                Rated[column] = subject!;
            HeaderRow = beside;
        }

        return beside;
    }

    private void FindFields(List<int> columns, List<int> marked)
    {
        bool IsFilled(int column) => marked.Count(row => !Sheet[row, column].IsEmpty) * 2 >= Math.Max(1, marked.Count);
        WorkerField FieldOf(int column) => PeopleWords.FieldOf(Title(column));
        foreach (var column in columns)
        {
            var field = FieldOf(column);
            if (field is WorkerField.None or WorkerField.Other)
                continue;
            if (field <= WorkerField.Number && marked.Count > 0 && !IsFilled(column))
                continue;
            if (!fields.TryAdd(field, column) && field > WorkerField.Number)
                Repeated.Add((field, column));
        }

        // The corner of a matrix may be empty, or say what runs along the other side.
        var isNamed = fields.Keys.Any(PeopleWords.Identifies);
        var hasId = fields.ContainsKey(WorkerField.Id) || fields.ContainsKey(WorkerField.Person);
        if (Rated.Count > 0 && (!isNamed || (Sheet.Turned && !hasId)))
        {
            var corner = columns
                .Where(column => column < Rated.Keys.First() && IsFilled(column))
                .Where(column => FieldOf(column) is WorkerField.None or WorkerField.Skills or WorkerField.Number)
                .Where(column =>
                    !isNamed || Header.Read(Title(column)).Role is Role.Task or Role.Equipment or Role.Skill
                )
                .OrderByDescending(column => marked.DistinctBy(row => Sheet[row, column].Text).Count())
                .ThenBy(column => marked.Count(row => Sheet[row, column].LooksNumeric))
                .Take(1);
            foreach (var column in corner)
            {
                fields.Where(entry => entry.Value == column).ToList().ForEach(entry => fields.Remove(entry.Key));
                fields[WorkerField.Person] = column;
            }
        }

        FindNames(marked);
    }

    private void FindNames(List<int> marked)
    {
        if (ColumnOf(WorkerField.Number) is { } number && !fields.ContainsKey(WorkerField.Id) && marked.Count > 0)
        {
            if (NumberText.Guess(Sheet[marked[0], number]) is not 1)
                fields[WorkerField.Id] = number;
        }

        WorkerField[] parts = [WorkerField.FirstName, WorkerField.Name, WorkerField.LastName];
        NameColumns = [.. parts.Select(ColumnOf).OfType<int>()];
        if (NameColumns.Count == 0 && fields.ContainsKey(WorkerField.Id) && ColumnOf(WorkerField.Person) is { } person)
            NameColumns = [person];
    }

    private void FindPeople(List<int> body)
    {
        var isApart = false;
        foreach (var row in body)
        {
            isApart |= Rows.Count > 0 && Sheet.IsBlank(row);
            if (Sheet.IsBlank(row))
                continue;
            var isPerson = IsPerson(row, isApart);
            (isPerson ? Rows : Skipped).Add(row);
            isApart &= !isPerson;
        }
    }

    /// <param name="row">A row that is not blank.</param>
    /// <param name="isApart">Whether a gap parts it from the people above, as it does a legend or a signature.</param>
    private bool IsPerson(int row, bool isApart)
    {
        var id = Sheet[row, IdColumn!.Value];
        if (id.Kind == CellKind.Exact)
            return true;
        var label = id.IsEmpty ? Name(row) : id.Text;
        if (label is null || !label.Any(char.IsLetterOrDigit) || PeopleWords.IsLabel(label) || IsSummary(row))
            return false;
        if (Rated.Count == 0)
            return !(
                label.EndsWith(':') || (isApart && Details.Any() && Sheet.Rows[row].Count(cell => !cell.IsEmpty) == 1)
            );
        if (isApart && Marks.Of(id) != CellMark.Unknown && Rows.TrueForAll(other => Id(other).Count(char.IsLetter) > 1))
            return false;
        if (HasMarks(row))
            return !(PeopleWords.IsKnown(label) && HoldsTaskTimes(row));

        // A newcomer has a row with no marks, and so has a team's heading.
        var isHeading = HasIds && (id.IsEmpty || Name(row) is null);
        var isProse =
            Rated.Keys.Any(column => !Sheet[row, column].IsEmpty) && (Sheet.Turned || PeopleWords.IsKnown(label));
        return !(isApart || isHeading || isProse || label.AsSpan().ContainsAny(":="));
    }

    private bool HoldsTaskIds(int row) =>
        (Lead(row).LooksNumeric || PeopleWords.IsKnown(Lead(row).Text))
        && Rated.All(entry => subjects.Find(Sheet[row, entry.Key].Text).Contains(entry.Value));

    private bool HoldsTaskTimes(int row) =>
        Rated.Count(entry =>
            NumberText.Guess(Sheet[row, entry.Key]) is { } number
            && Math.Abs(number - (double)subjects.Line.Tasks[entry.Value.Tasks[0]].Time.Longest) <= number / 50
        ) * 4
        > Rated.Count * 3;
}
