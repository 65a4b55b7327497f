using Taktwise.Formats.Headers;
using Taktwise.Formats.People;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Setups;

/// <summary>
/// Decides which sheets hold set-up times, and reads them. Their shapes are those of precedence, so a name, a title or
/// a header must say so.
/// </summary>
internal sealed class SetupSheets
{
    public const string HowToName = "If it holds set-up times, name the sheet \"Set-ups\".";

    private const string Shapes =
        "a matrix needs the same tasks, tools or families along its top and down its side, "
        + "and a list needs the columns From, To and Time.";

    private readonly ReadLog log;
    private readonly List<SetupLayout> tables = [];
    private SetupReader? reader;

    /// <param name="sheets">The sheets of the line's own file that may be read, if it has several.</param>
    /// <param name="log">Takes the faults.</param>
    public SetupSheets(IEnumerable<Sheet> sheets, ReadLog log)
    {
        this.log = log;
        foreach (var sheet in sheets.Where(sheet => MaySpeakOfSetups(sheet) && !IsOtherMatrix(sheet)))
        {
            var found = SetupLayout.Find(sheet);
            if (found.Exists(IsAnnounced))
                tables.AddRange(found);
        }
    }

    public static void CheckOptions(ReadLog log)
    {
        if (log.Options is { NoSetups: true, SetupsFile: not null })
            throw log.Stop(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(ReadRemedies.SetupsFile, ReadRemedies.NoSetups)} contradict each other. "
                    + $"Keep one."
            );
    }

    /// <summary>Applies the options to a line that comes from no table.</summary>
    public static Line Apply(Line line, ReadLog log)
    {
        var sheets = new SetupSheets([], log);
        line = sheets.Read(line);
        foreach (var error in sheets.reader is null ? [] : LineValidator.Check(line))
            log.Error(sheets.Locate(error) ?? log.File, error);
        return line;
    }

    public bool Holds(Sheet sheet) => tables.Exists(table => ReferenceEquals(table.Sheet, sheet));

    /// <summary>Warns of a sheet that nothing has read, if it seems to be of set-up times.</summary>
    public void Mention(Sheet sheet)
    {
        // "Setup" alone as often names a sheet of settings.
        if (
            log.Options is { NoSetups: false, SetupsFile: null }
            && SheetSigns.Captions(sheet).Exists(text => SetupWords.NamesSetups(text) && Words.Key(text) != "setup")
            && sheet.Rows.Exists(row => Array.Exists(row, cell => cell.LooksNumeric))
        )
            log.Warn(sheet.Title, $"this looks like set-up times, but is not read: {Shapes}");
    }

    public Line Read(Line line)
    {
        if (log.Options.NoSetups)
        {
            if (line.HasChangeovers || tables.Count > 0)
                log.Note($"The set-up and walking times are left out, as asked.");
            return line.WithoutChangeovers();
        }

        var file = log.Options.SetupsFile;
        if (file is not null && (line.Setups.Count > 0 || tables.Exists(table => table.Cells.Count > 0)))
            log.Note($"The set-up times of {file} replace those that {log.File} lists.");
        var chosen = file is null ? tables : Load(file);
        if (chosen.Count == 0)
            return line;
        reader = new(line, log);
        foreach (var table in chosen.Where(table => !reader.Add(table)))
        {
            // A workbook may well have the changeovers between its models.
            var place = table.Sheet.Place(table.Top);
            Sentence why = $"these set-up times name none of the line's tasks, tools or families";
            if (file is null)
                log.Warn(place, $"{why}, so they are not read.");
            else
                log.Error(
                    FaultCode.UnknownTask,
                    place,
                    $"{why}. Use the ids, or add a column of these names to the tasks."
                );
        }

        return line with
        {
            Setups = reader.Finish(),
        };
    }

    public FilePlace? Locate(LineError error) => error.Setup is { } setup ? reader?.Locate(setup) : null;

    private static bool IsAnnounced(SetupLayout table) =>
        table.IsHeaded || table.Captions.Exists(text => SetupWords.NamesSetups(text));

    // Spares every other sheet the search for a matrix.
    private static bool MaySpeakOfSetups(Sheet sheet) =>
        sheet
            .Rows.Take(SetupLayout.RowsSearched)
            .SelectMany(row => row.Where(cell => cell is { IsEmpty: false, LooksNumeric: false }).Take(8))
            .Select(cell => cell.Text)
            .Append(sheet.Name ?? "")
            .Any(text => text.Length < 200 && (SetupWords.NamesSetups(text) || SetupWords.NamesBackward(text)));

    private static bool IsOtherMatrix(Sheet sheet) =>
        sheet.Name is { } name
        && (Header.Read(name).Role is Role.Predecessors or Role.Successors || PeopleWords.NamesSkills(name))
        && !(SetupWords.NamesSetups(name) && Words.Of(name).Contains("dependent"));

    private List<SetupLayout> Load(string file)
    {
        var sheets = SheetFile
            .Read(InputFile.Load(file), file, log)
            .FindAll(sheet => !sheet.Hidden && sheet.Rows.Count > 0);
        var found = sheets.Where(sheet => !IsOtherMatrix(sheet)).Select(SetupLayout.Find).ToList();
        var meant = found.FindAll(own => own.Exists(table => IsAnnounced(table) || table.HasDirection));
        List<SetupLayout> chosen = [.. (meant.Count > 0 ? meant : found).SelectMany(own => own)];
        if (chosen.TrueForAll(table => table.Cells.Count == 0))
            throw log.Stop(FaultCode.MissingColumn, file, $"no set-up times are found here: {Shapes}");
        sheets.RemoveAll(sheet => chosen.Exists(table => ReferenceEquals(table.Sheet, sheet)));
        if (sheets.Count > 0)
            log.Note($"Sheets of {file} not read: {ReadLog.Some(sheets.Select(sheet => ReadLog.Quote(sheet.Name!)))}.");
        return chosen;
    }
}
