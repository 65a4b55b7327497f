using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Tables;

/// <summary>The columns that hold the tasks' times.</summary>
/// <param name="Common">The time for all models.</param>
/// <param name="Models">A column for each model, which its subject names.</param>
/// <param name="Parts">The columns of a yamazumi sheet's stations and categories.</param>
/// <param name="Readings">A column for each stopwatch reading.</param>
internal sealed record TimeColumns(Column? Common, List<Column> Models, List<TimePart> Parts, List<Column> Readings)
{
    /// <summary>The columns that the times are read from.</summary>
    public List<Column> All { get; } =
        Common is not null ? [Common, .. Models]
        : Models.Count > 0 ? Models
        : Parts.Count > 0 ? Parts.ConvertAll(part => part.Column)
        : Readings;

    public static TimeColumns Choose(
        Table table,
        ColumnEvidence evidence,
        List<TimePart> parts,
        IReadOnlyList<Model> listed,
        ReadLog log
    )
    {
        if (parts.Exists(part => !part.IsMark))
            return new(null, [], parts, []);
        var rivals = new TimeRivals(table, evidence, log);
        var readings = table.With(Role.Reading);
        readings.ForEach(column => column.Use = "reading");
        if (!table.With(Role.Time, Role.ModelTime).Exists(column => column.Forced))
            MarkListedModels(table, listed);
        var times = table.With(Role.Time);
        bool HasTimes(Column column) => table.Body.Exists(row => table.Sheet.Shown(row, column.Index).LooksNumeric);
        if (times.Count > 1 && times.FindAll(HasTimes) is { Count: > 0 } filled)
            times = filled;
        if (times.Count > 1 && !NameModels(times) && times.FindAll(table.IsNumeric) is { Count: > 0 } numeric)
            times = numeric;

        // Beside readings, a time may be still to fill in, and a total is their sum.
        if (readings.Count > 0)
            times.RemoveAll(column =>
                !column.Forced
                && (
                    !table.IsNumeric(column)
                    || (StudyWords.NamesTotal(column.Title) && StudyWords.StageOf(column.Title) != TimeStage.Standard)
                )
            );
        if (times.Count + readings.Count + table.With(Role.ModelTime).Count == 0)
            times = WithoutTimeHeader(table, rivals, log);
        if (times.Count > 1 && !NameModels(times))
            times = rivals.Narrow(times);
        if (times.Count > 1)
        {
            if (!NameModels(times))
                throw Several(table, rivals.LikeliestLast(times), log);
            times.ForEach(column => column.Role = Role.ModelTime);
            times = [];
        }

        var models = table.With(Role.ModelTime);
        var remainders = models.ConvertAll(column =>
            column.Header.Role == Role.Time ? Header.Remainder(column.Title)
            : column.Title.Length > 0 ? column.Title
            : column.Argument
        );
        var distinct = !remainders.Contains("") && remainders.Distinct().Count() == models.Count;
        foreach (var (column, remainder) in models.Zip(remainders))
        {
            column.Subject = AsListed(column.Subject ?? (distinct ? remainder : column.Title), listed);
            column.Use = $"time of model {column.Subject}";
        }

        if (models.GroupBy(column => column.Subject).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw log.Stop(
                FaultCode.AmbiguousColumn,
                table.Place,
                $"two columns hold the times of model {twice.Key:model}. Rename or remove one."
            );
        foreach (var column in times)
        {
            column.Role = Role.Time;
            column.Use = "time";
            rivals.InheritUnit(column);
        }
        return new(times.FirstOrDefault(), models, parts, readings);
    }

    private static string AsListed(string name, IReadOnlyList<Model> listed) =>
        !listed.Any(model => model.Id == name)
        && listed
            .Where(model => Words.Of(model.Id.ToUpperInvariant()).SequenceEqual(Words.Of(name.ToUpperInvariant())))
            .ToList()
            is [var only]
            ? only.Id
            : name;

    private static void MarkListedModels(Table table, IReadOnlyList<Model> listed)
    {
        // Beside "Model time: Section", a column "Section" is the tasks' own.
        var headed = table.With(Role.ModelTime).Select(column => column.Subject).ToHashSet();
        listed = [.. listed.Where(model => !headed.Contains(model.Id))];
        foreach (
            var column in table
                .With(Role.Unknown, Role.Time)
                .Where(column =>
                    column.Use is null
                    && !(column.Role == Role.Time && column.Header.Exact && Header.Remainder(column.Title) == "")
                )
        )
        {
            var words = Words.Of(Header.Remainder(column.Title));
            string[] names =
            [
                Words.Key(column.Title),
                string.Concat(words),
                string.Concat(words.Where(word => !Vocabulary.ModelWords.Contains(word))),
            ];
            if (
                listed.FirstOrDefault(model => Words.Key(model.Id) is { Length: > 0 } key && names.Contains(key)) is
                { } model
            )
            {
                column.Role = Role.ModelTime;
                column.Subject = model.Id;
            }
        }
    }

    private static List<Column> WithoutTimeHeader(Table table, TimeRivals rivals, ReadLog log)
    {
        var all = table
            .With(Role.Unknown)
            .FindAll(column =>
                column.Use is null && (column.Title.Length > 0 || !table.HasHeader) && table.IsNumeric(column)
            );
        if (table.With(Role.OverallTime) is { Count: > 0 } overall && !(all.Count > 1 && NameModels(all)))
            return overall;
        var numeric = table.Columns.Count == 1 || (all.Count > 1 && NameModels(all)) ? all : rivals.Plausible(all);
        if (numeric.Count == 0)
        {
            var keys = all.Count > 0 ? $" {all[0]} looks like a sort key, a code or a count." : "";
            throw log.Stop(
                FaultCode.MissingColumn,
                table.Place,
                $"no column holds the times; the columns are "
                    + $"{ReadLog.Some(table.Columns.Select(column => column.ToString()), 20)}.{keys} Head one "
                    + $"\"Time\", or {ReadRemedies.NameColumn("time")}."
            );
        }

        if (numeric.Count > 1 && numeric.DistinctBy(column => column.Header.Unit).Count() > 1)
            numeric = rivals.Narrow(numeric);
        if (numeric is [var only])
        {
            var reason =
                all.Count == 1 ? "being the only other column of numbers" : "since no other column looks like times";
            log.Warn(
                table.Place,
                $"{only} is taken as the time, {reason}. If that is wrong, {ReadRemedies.NameColumn("time")}."
            );
            return numeric;
        }

        // Manual work and walking are parts of one time, and not models.
        var kinds = numeric.Exists(column => Words.Of(column.Title).Exists(CategoryWords.Delays.Contains));
        if (table.Score == 0 || kinds || !(NameModels(numeric) || rivals.AreAlike(numeric)))
            throw Several(table, rivals.LikeliestLast(numeric), log);
        log.Warn(
            table.Place,
            $"no header names a time, so {ReadLog.Some(numeric.Select(column => column.ToString()))} are taken as "
                + $"the times of models. If that is wrong, {ReadRemedies.NameTimeColumns}. "
                + $"If they are stations, give each the role station-time."
        );
        numeric.ForEach(column => column.Role = Role.ModelTime);
        return [];
    }

    // "Time model 1" and "Time A" name models; "Time 1" may be a stopwatch reading and "Standard time" another kind of
    // time.
    private static bool NameModels(List<Column> columns) =>
        columns.Select(column => Header.Remainder(column.Title)).ToList() is var names
        && names.Distinct().Count() == names.Count
        && names.TrueForAll(name =>
            (name.Length == 1 && char.IsLetter(name[0])) || Words.Of(name).Exists(Vocabulary.ModelWords.Contains)
        );

    private static LineException Several(Table table, List<Column> columns, ReadLog log)
    {
        var titled =
            columns.DistinctBy(column => column.Title).Count() == columns.Count
            && columns.TrueForAll(column => column.Title.Length > 0 && !column.Title.Contains(','));
        var names = columns.ConvertAll(column => titled ? column.Title : Sheets.Sheet.Letter(column.Index));
        return log.Stop(
            FaultCode.AmbiguousColumn,
            table.Place,
            $"several columns could be the time: {string.Join(", ", columns.OrderBy(column => column.Index))}. "
                + $"{ReadRemedies.PickTimeColumn(names)}"
        );
    }
}
