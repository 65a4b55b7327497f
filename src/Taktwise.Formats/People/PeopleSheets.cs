using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>
/// Decides which sheets list a line's workers, and reads them. A sheet that only might is named in a warning.
/// </summary>
internal sealed class PeopleSheets(Line line, ReadLog log)
{
    private const int TitleRows = 5;

    private readonly List<(Sheet Source, PeopleTable Table, Ratings Ratings)> tables = [];
    private readonly List<Table> ownTimes = [];
    private readonly Roster roster = new(line, log);
    private PeopleReader? reader;

    private Subjects Subjects => field ??= new(line);

    public static void CheckOptions(ReadLog log)
    {
        var options = log.Options;
        if (options.MinimumLevel is < 1 or > RatingNumbers.TopLevel)
            throw log.Stop(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(ReadRemedies.MinimumLevel)} is {options.MinimumLevel:given}. "
                    + $"Give a level from 1 to {RatingNumbers.TopLevel}."
            );
        if (options is { NoWorkers: true, WorkersFile: not null })
            throw log.Stop(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(ReadRemedies.WorkersFile, ReadRemedies.NoWorkers)} contradict each other. "
                    + $"Keep one."
            );
    }

    /// <summary>Whether the sheet is one of the two that Taktwise writes.</summary>
    public static bool IsAsWritten(Sheet sheet) =>
        sheet.Name is "Workers" or "Own times"
        && sheet.Rows.Take(TitleRows).Any(row => row is [{ Text: "Worker" }, ..]);

    /// <summary>Whether the sheet's name or title speaks of skills.</summary>
    public static bool IsAnnounced(Sheet sheet) => Captions(sheet).Exists(PeopleWords.NamesSkills);

    /// <summary>Whether a sheet that could pass for a precedence matrix has people along one side.</summary>
    public static bool RatesPeople(Sheet sheet, Table tasks)
    {
        var keys = tasks.With(Role.Id, Role.Task, Role.Number, Role.Name).SelectMany(tasks.Filled);
        var subjects = new Subjects(new() { Tasks = [.. keys.Select(cell => new WorkTask(cell.Text, 0))] });
        return PeopleLayout.Find(sheet, subjects) is [{ Rated.Count: > 0 } table]
            && (
                HasPersonHeader(table)
                || (
                    table.Rows.Count > 1
                    && table.Rows.TrueForAll(row =>
                        table.Id(row).Any(char.IsLetter)
                        && subjects.Find(table.Id(row)).Length == 0
                        && !PeopleWords.IsKnown(table.Id(row))
                    )
                    && table.Rows.Exists(row =>
                        table.Rated.Keys.Any(column =>
                            Marks.Of(table.Sheet[row, column]) is Mark.Yes or Mark.Cross or Mark.Level
                        )
                    )
                )
            );
    }

    public static bool Concerns(LineError error) =>
        error.Worker is not null || error.Key == "workers" || error.Kind == FaultCode.NobodyCan;

    public bool Holds(Sheet sheet) =>
        tables.Exists(entry => ReferenceEquals(entry.Source, sheet))
        || ownTimes.Exists(table => ReferenceEquals(table.Sheet, sheet));

    /// <summary>Offers a sheet that stands beside the tasks, and so may be about anything.</summary>
    /// <param name="sheet">A sheet that nothing else has read.</param>
    /// <param name="isOurs">Whether the workbook comes from the template or from a conversion.</param>
    public void AddSheet(Sheet sheet, bool isOurs)
    {
        if (AddOwnTimes(sheet))
            return;
        var isAnnounced = IsAnnounced(sheet);
        var isAboutPeople = isAnnounced || Captions(sheet).Exists(PeopleWords.NamesPeople);
        var found = PeopleLayout.Find(sheet, Subjects);
        if (found is [var table, ..] && new Ratings(table, Subjects) is var ratings)
        {
            var isMeant =
                table.Rated.Count > 0
                    ? isAnnounced || ((isAboutPeople || HasPersonHeader(table)) && !IsAssignment(table))
                : ratings.IsList ? isAnnounced
                : (isOurs && IsAsWritten(sheet)) || (isAboutPeople && IsRoster(table));
            if (isMeant)
            {
                Add(sheet, found, ratings);
                return;
            }

            isAboutPeople |= table.Rated.Count > 0 && table.Rows.Count > 1 && !IsAssignment(table) && !IsStudy(table);
        }

        if (isAnnounced)
            log.Warn(sheet.Title, $"this looks like a skills matrix, but is not read: {WhyNot}");
        else if (isAboutPeople && found.Count > 0)
            log.Warn(
                sheet.Title,
                $"this may be about the workers, but is not read. "
                    + $"If it says who can do what, name the sheet \"Skills\"."
            );
    }

    /// <summary>Adds a file that was given as the workers'.</summary>
    public void AddFile(byte[] bytes, string name)
    {
        var sheets = SheetFile.Read(bytes, name, log).FindAll(sheet => !sheet.Hidden && sheet.Rows.Count > 0);
        var before = tables.Count + ownTimes.Count;
        if (sheets.Count > 1)
            sheets.ForEach(sheet => AddSheet(sheet, isOurs: true));
        else if (
            sheets is [var lone]
            && !AddOwnTimes(lone)
            && PeopleLayout.Find(Whole(lone), Subjects) is [var table, ..] found
        )
        {
            // Marks under headers that the line does not know are a matrix gone wrong, and no bare list of names.
            var ratings = new Ratings(table, Subjects);
            if (ratings.Exist || !HasStrayMarks(table))
                Add(lone, found, ratings);
        }

        if (tables.Count + ownTimes.Count == before)
            throw log.Stop(FaultCode.MissingColumn, name, $"no workers are found here: {WhyNot}");
        if (sheets.FindAll(sheet => !Holds(sheet)) is { Count: > 0 } unread)
            log.Note($"Sheets of {name} not read: {ReadLog.Some(unread.Select(sheet => ReadLog.Quote(sheet.Name!)))}.");
    }

    /// <summary>The line with its workers.</summary>
    /// <param name="crews">A result's own account of who stands where.</param>
    public Line Read(CrewColumns? crews = null)
    {
        var isSilent = tables.Count + ownTimes.Count == 0 && crews is not { HasWorkers: true };
        if (!isSilent)
            reader = new(Subjects, roster, log);
        foreach (
            var (source, table, ratings) in tables
                .Where(entry => entry.Table.Rows.Count > 0)
                .OrderBy(entry => !entry.Ratings.Exist)
        )
            reader!.Read(table, ratings, Captions(source));
        ownTimes.ForEach(table => OwnTimesSheet.Read(table, roster, line, log));
        crews?.ManNamesakes(roster, line);
        crews?.Man(roster, line, log);
        RefuseUnused(log, reader);
        if (reader is null || roster.All.Count == 0)
            return line;
        var workers = reader.Finish();
        var absent = workers.FindAll(worker => worker.Absent);
        var away =
            absent.Count == 0
                ? "all present"
                : $"of whom {Wording.People(absent)} {(absent.Count == 1 ? "is" : "are")} absent";
        log.Note($"{Numbers.Count(workers.Count, "worker")}, {away}.");
        return line with { Workers = workers };
    }

    /// <summary>The cell behind a fault of a worker, or of a task that nobody can do.</summary>
    public FilePlace? Locate(LineError error)
    {
        if (error.Worker is not { } index)
            return error is { Kind: FaultCode.NobodyCan, Tasks: [var task] } ? reader?.Locate(task) : null;
        var places = roster.All[index].Places;
        return places.GetValueOrDefault((error.Key ?? "", error.Values.GetValueOrDefault("task")))
            ?? places.GetValueOrDefault((error.Key ?? "", null))
            ?? places.GetValueOrDefault(("id", null));
    }

    /// <summary>These options change the problem, so they must not pass unheeded.</summary>
    public static void RefuseUnused(ReadLog log, PeopleReader? reader = null)
    {
        var (option, what) =
            log.Options.SkillCells is not null && reader is not { HasMatrix: true }
                ? (ReadRemedies.SkillCells, "a skills matrix")
            : log.Options.MinimumLevel is not null && reader is not { HasLevels: true }
                ? (ReadRemedies.MinimumLevel, "a skills matrix of levels")
            : (null, null);
        if (option is not null)
            log.Error(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(option)} applies only to {what}, and none was read. Leave it out."
            );
    }

    private string WhyNot
    {
        get
        {
            var known = line
                .Tasks.Take(2)
                .Select(task => task.Id)
                .Concat(Subjects.Named.DistinctBy(subject => subject.Kind).Select(subject => subject.Name));
            return "a matrix needs people along one side, and the line's tasks, skills or machine types along the other, "
                + $"such as {Wording.List(known.Select(ReadLog.Quote), "or")}. "
                + "A plain list needs a column \"Worker\".";
        }
    }

    /// <summary>The sheet's name, and the cells that stand alone above its table.</summary>
    private static List<string> Captions(Sheet sheet) =>
        [
            sheet.Name ?? Path.GetFileNameWithoutExtension(sheet.File),
            .. sheet
                .Rows.Take(TitleRows)
                .Select(row => row.Where(cell => !cell.IsEmpty).ToList())
                .TakeWhile(cells => cells.Count < 2)
                .SelectMany(cells => cells.Select(cell => cell.Text))
                .Where(text => text.Length <= 100),
        ];

    // A lone column of names has been parted at the spaces in them.
    private static Sheet Whole(Sheet sheet) =>
        sheet.Separator == " " && sheet.Rows[0].Length == 1
            ? sheet with
            {
                Rows = sheet.Rows.ConvertAll(row =>
                    new[] { new Cell(string.Join(' ', row.Select(cell => cell.Text))) }
                ),
            }
            : sheet;

    private static bool HasPersonHeader(PeopleTable table) =>
        table.Sheet.Turned
            ? table.Rows.TrueForAll(row => Words.Of(table.Id(row)) is [var word, _] && PeopleWords.NamesPerson(word))
            : table.Sheet.Rows[table.Top].Any(cell => PeopleWords.NamesPerson(cell.Text))
                || PeopleWords.NamesPerson(table.Title(table.IdColumn!.Value));

    /// <summary>Whether each task is marked once at most, as it is on a sheet of who does what today.</summary>
    private static bool IsAssignment(PeopleTable table) =>
        table.Rated.Keys.All(column =>
            table.Rows.Count(row =>
                table.Sheet[row, column] is var cell && Marks.Of(cell) > Mark.No && cell.Text != "0"
            ) < 2
        );

    /// <summary>Whether the would-be people are readings or stations, such as "Obs 1" and "Obs 2".</summary>
    private static bool IsStudy(PeopleTable table) =>
        table.Sheet.Turned
        && table.Rows.TrueForAll(row => HeaderSeries.Numbered(table.Id(row)) is { Stem: not ("w" or "p") });

    // Beside times, an efficiency is a measure of today's balance.
    private static bool IsRoster(PeopleTable table) =>
        table.Details.Any(field => field != WorkerField.Station)
        && !HasStrayMarks(table)
        && !table.Unread.Exists(column =>
            Header.Read(table.Title(column)).Role is Role.Time or Role.OverallTime or Role.Derived
        );

    private static bool HasStrayMarks(PeopleTable table) =>
        table.Unread.Count(column =>
            !PeopleWords.IsLabel(table.Title(column))
            && table.Rows.TrueForAll(row => Marks.Of(table.Sheet[row, column]) != Mark.Unknown)
        ) > 1
        || table.Unread.Exists(column => Header.Read(table.Title(column)).Role == Role.Predecessors);

    private bool AddOwnTimes(Sheet sheet)
    {
        var table = OwnTimesSheet.Find(sheet);
        ownTimes.AddRange(table is null ? [] : [table]);
        return table is not null;
    }

    private void Add(Sheet sheet, List<PeopleTable> found, Ratings ratings)
    {
        if (found.Count > 1)
            throw log.Stop(
                FaultCode.AmbiguousColumn,
                sheet.Title,
                $"the rows and the columns could each be the tasks. "
                    + $"Head the first column \"Worker\" or \"Task\", whichever it lists."
            );
        tables.Add((sheet, found[0], ratings));
    }
}
