using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Tables;

/// <summary>The columns that hold the tasks' times.</summary>
/// <param name="Common">The time for all models.</param>
/// <param name="Models">A column for each model, which its subject names.</param>
internal sealed record TimeColumns(Column? Common, List<Column> Models)
{
    public List<Column> All { get; } = Common is null ? Models : [Common, .. Models];

    public static TimeColumns Choose(Table table, IReadOnlyList<Model> listed, ReadLog log)
    {
        if (!table.With(Role.Time, Role.ModelTime).Exists(column => column.Forced))
            MarkListedModels(table, listed);
        var times = table.With(Role.Time);
        if (times.Count > 1 && times.FindAll(table.IsNumeric) is { Count: > 0 } numeric)
            times = numeric;
        if (times.Count == 0 && table.With(Role.ModelTime).Count == 0)
            times = WithoutTimeHeader(table, log);
        if (times.Count > 1)
        {
            if (!NameModels(times))
                throw Several(table, times, log);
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
            column.Subject ??= distinct ? remainder : column.Title;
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
        }
        return new(times.FirstOrDefault(), models);
    }

    private static void MarkListedModels(Table table, IReadOnlyList<Model> listed)
    {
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

    private static List<Column> WithoutTimeHeader(Table table, ReadLog log)
    {
        var numeric = table
            .With(Role.Unknown)
            .FindAll(column =>
                column.Use is null && (column.Title.Length > 0 || !table.HasHeader) && table.IsNumeric(column)
            );
        if (table.With(Role.OverallTime) is { Count: > 0 } overall && !(numeric.Count > 1 && NameModels(numeric)))
            return overall;
        if (numeric.Count == 0)
            throw log.Stop(
                FaultCode.MissingColumn,
                table.Place,
                $"no column holds the times; the columns are {ReadLog.Some(table.Columns.Select(column => column.ToString()), 20)}. Head one \"Time\", or {ReadRemedies.NameColumn("time")}."
            );
        if (numeric is [var only])
        {
            log.Warn(
                table.Place,
                $"{only} is taken as the time, being the only other column of numbers. If that is wrong, {ReadRemedies.NameColumn("time")}."
            );
            return numeric;
        }

        if (table.Score == 0)
            throw Several(table, numeric, log);
        log.Warn(
            table.Place,
            $"no header names a time, so {ReadLog.Some(numeric.Select(column => column.ToString()))} are taken as the times of models. If that is wrong, {ReadRemedies.NameTimeColumns}."
        );
        numeric.ForEach(column => column.Role = Role.ModelTime);
        return [];
    }

    // "Time model 1" and "Time A" name models; "Time 1" may be a stopwatch reading and "Standard time" another kind of time.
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
            $"several columns could be the time: {string.Join(", ", columns)}. {ReadRemedies.PickTimeColumn(names)}"
        );
    }
}
