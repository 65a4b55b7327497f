using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>Reads what a worker's row says besides the matrix: pace, skills, attendance and stations.</summary>
internal sealed class WorkerCells
{
    /// <summary>A bare pace above this is no factor.</summary>
    public const decimal MostFactor = 3;

    private const decimal LeastPercent = 10;

    private readonly PeopleTable table;
    private readonly Subjects subjects;
    private readonly ReadLog log;
    private readonly NumberCells numbers;
    private readonly IdLists ids;
    private readonly AttendanceCells attendance;

    public WorkerCells(PeopleTable table, Subjects subjects, ReadLog log)
    {
        this.table = table;
        this.subjects = subjects;
        this.log = log;
        numbers = new(table.Sheet, table.Rows.Select(row => At(row, WorkerField.Pace)), log);
        ids = new([.. subjects.Line.Tasks.Select(task => task.Id)]);
        attendance = new(table, log);
        ListsSkills = table.Rows.Exists(row => !At(row, WorkerField.Skills).IsEmpty);
        foreach (var (field, column) in table.Repeated.Where(entry => table.ColumnOf(entry.Field) is not null))
            log.Error(
                FaultCode.AmbiguousColumn,
                table.Sheet.Place(table.Top, column),
                $"{ReadLog.Given(table.Title(column))} and {ReadLog.Quote(table.Title(table.ColumnOf(field)!.Value))} "
                    + $"say the same of each worker. Remove or rename one."
            );
    }

    public bool ListsSkills { get; }

    /// <summary>The position that a station's name, code or number stands for on the line.</summary>
    public static int? Position(Line line, Cell cell)
    {
        var positions = new StationNumbers(line with { Stations = [], StationNames = [] });
        var isNumber = Numbers.TryParse(Words.Narrow(cell.Text), out var amount);
        var number = isNumber ? Numbers.Whole(amount) : positions.Of(cell.Text);
        if (cell.Kind == CellKind.Exact && isNumber)
            return number;
        var count = Math.Max(line.Stations.Count, line.StationNames.Count);
        int? First(Func<string, bool> test) =>
            Enumerable
                .Range(1, count)
                .Cast<int?>()
                .FirstOrDefault(k => line.NameOf(k!.Value) is { } name && test(name));

        // Among ST10, ST20 and ST30, a bare 20 is the second.
        return First(name => Words.Of(name).SequenceEqual(Words.Of(cell.Text)))
            ?? (number > count ? First(name => positions.Of(name) == number) : null)
            ?? (count == 0 || number <= count || isNumber ? number : null);
    }

    public void AddTo(WorkerDraft draft, int row)
    {
        var worker = draft.Worker;

        // A list of skills adds to those of a matrix beside it, and replaces those from before.
        var kept = draft.IsRated ? worker.Skills : [];
        foreach (var field in table.Details.ToList())
        {
            var place = table.Sheet.Place(row, table.ColumnOf(field)!.Value);
            var cell = At(row, field);
            if (cell.Kind == CellKind.Broken)
            {
                log.Error(place, NumberCells.Fault(cell, $"the cell of worker {worker.Id}"));
                continue;
            }

            var isGiven = cell.Kind != CellKind.Text || !Vocabulary.IsNothing(cell.Text);
            (var key, worker) = field switch
            {
                WorkerField.Pace when isGiven => ("pace", worker with { Pace = Pace(row, worker) ?? 1 }),
                WorkerField.Skills when ListsSkills => (
                    "skills",
                    worker with
                    {
                        Skills = [.. kept.Union(Skills(cell))],
                    }
                ),
                WorkerField.Cannot => ("cannot", worker with { Cannot = [.. Tasks(cell, place)] }),
                WorkerField.Pin => ("station", worker with { Station = isGiven ? Station(cell, place) : null }),
                WorkerField.PinnedSide => ("side", worker with { Side = isGiven ? Side(cell) : null }),
                WorkerField.Station => (
                    "currentStation",
                    worker with
                    {
                        CurrentStation = isGiven ? Station(cell, place) : null,
                    }
                ),
                _ => ("absent", worker),
            };
            draft.Places[(key, null)] = place;
        }

        draft.Worker = worker with { Absent = attendance.IsAbsent(row) ?? worker.Absent };
    }

    private Cell At(int row, WorkerField field) =>
        table.ColumnOf(field) is { } column ? table.Sheet.Shown(row, column) : Cell.Empty;

    private decimal? Pace(int row, Worker worker)
    {
        var column = table.ColumnOf(WorkerField.Pace)!.Value;
        var cell = table.Sheet[row, column];
        var what = $"the pace of worker {worker.Id}";
        if (Marks.WithoutPercent(cell.Text) is { } digits)
            return numbers.Parse(digits, row, column, what) / 100;
        var pace = numbers.Read(row, column, what);
        if (cell.Kind == CellKind.Exact || pace is null or <= MostFactor)
            return pace;
        if (pace >= LeastPercent)
            return pace / 100;
        log.Error(
            FaultCode.AmbiguousNumber,
            table.Sheet.Place(row, column),
            $"{what} is {cell.Text:given}, which looks like a mark on a scale. Give it as 110% or 1.1."
        );
        return null;
    }

    // "Welding" here is the task table's "welding".
    private List<string> Skills(Cell cell) =>
        cell.Kind == CellKind.Exact
            ? [cell.Text]
            :
            [
                .. TaskDetails
                    .Names(cell)
                    .SelectMany(name =>
                        !cell.Text.Contains('"')
                        && subjects.Find(name, SubjectKind.Skill) is { Kind: SubjectKind.Skill } skill
                            ? subjects.Spellings(skill)
                            : [name]
                    )
                    .Distinct(),
            ];

    private IEnumerable<string> Tasks(Cell cell, FilePlace place)
    {
        var tasks = subjects.Line.Tasks;
        var list = ids.Read(cell);
        if (list.Fault is null)
        {
            if (list.Warning is { } warning)
                log.Warn(place, warning);
            return list.Tasks.Distinct().Select(task => tasks[task].Id);
        }

        var named = TaskDetails.Names(cell).ConvertAll(name => subjects.Find(name, SubjectKind.Task));
        if (named.Count == 0 || named.Contains(null))
            log.Error(place, list.Fault);
        return named.SelectMany(subject => subject?.Tasks ?? []).Distinct().Select(task => tasks[task].Id);
    }

    private int? Station(Cell cell, FilePlace place)
    {
        var position = Position(subjects.Line, cell);
        if (position is null)
            log.Error(
                FaultCode.UnknownPosition,
                place,
                $"the line has no station {ReadLog.Given(cell.Text)}. Give its name, or its position from 1."
            );
        return position;
    }

    private string Side(Cell cell) =>
        cell.Kind == CellKind.Exact || subjects.Line.Sides.Contains(cell.Text) ? cell.Text
        : Vocabulary.Left.Contains(Words.Key(cell.Text)) ? "left"
        : Vocabulary.Right.Contains(Words.Key(cell.Text)) ? "right"
        : cell.Text;
}
