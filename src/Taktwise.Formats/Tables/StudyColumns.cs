using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Tables;

/// <summary>Finds the columns of a time study: the stopwatch readings, the rating and the allowances.</summary>
internal static class StudyColumns
{
    /// <summary>"Rating" also heads ergonomic scores, and "Allowance" an amount of time; the cells tell.</summary>
    public static void CheckFactors(Table table, ColumnEvidence evidence)
    {
        foreach (var column in table.With(Role.Rating, Role.Allowance).Where(column => !column.Forced))
        {
            var texts = evidence
                .Rows.Where(row => evidence.IsFilled(row, column))
                .Select(row => table[row, column].Text)
                .ToList();
            var fits =
                column.Role == Role.Rating
                    ? texts.Count(text => StudyFactors.Rating(text) is < 2) * 3 >= texts.Count * 2
                    : texts.Count(text => StudyFactors.Allowance(text) is not null) * 3 >= texts.Count * 2
                        && column.Header.Unit is null
                        && !column.Title.Any(char.IsAsciiDigit);
            if (!fits || texts.Count == 0)
                column.Role = Role.Ignore;
        }
    }

    public static void FindReadings(Table table, ColumnEvidence evidence, bool modelsListed, ReadLog log)
    {
        if (table.With(Role.Reading, Role.TimePart).Count > 0)
            return;
        var series = table
            .With(Role.Unknown, Role.Ignore, Role.Time, Role.OverallTime)
            .Where(column => !column.Forced)
            .Select(column => (Column: column, HeaderSeries.Numbered(column.Title)?.Stem))
            .Where(each => each.Stem is not null && evidence.MayHoldTimes(each.Column))
            .GroupBy(each => each.Stem!, each => each.Column)
            .Where(same => same.Count() > 1 && same.Any(evidence.IsNumeric))
            .ToList();
        var studied =
            table.With(Role.Rating, Role.Allowance).Count > 0
            || table.With(Role.Time).Exists(column => StudyWords.StageOf(column.Title) == TimeStage.Observed);
        var mixed = modelsListed || evidence.HasDemands;
        foreach (var same in series)
        {
            var columns = same.ToList();
            var sure = StudyWords.Readings.Contains(same.Key);

            // "M1" and "P1" are likelier models than readings, unless the table is a time study.
            var least =
                studied ? 2
                : StudyWords.DoubtfulReadings.Contains(same.Key) ? 3
                : same.Key.Length > 1 ? 4
                : int.MaxValue;
            var likely =
                !mixed
                && columns.Count >= least
                && !Vocabulary.ModelWords.Contains(same.Key)
                && evidence.AreRepeats(columns);
            if (!sure && !likely)
                continue;
            columns.ForEach(column => column.Role = Role.Reading);
            if (!sure && !studied)
                log.Warn(
                    table.Place,
                    $"{columns[0]} to {columns[^1]} are taken as stopwatch readings. "
                        + $"If they are models, {ReadRemedies.NameTimeColumns}."
                );
            return;
        }

        AdoptUnheaded(table, evidence);
    }

    // One header such as "Readings" may span them all.
    private static void AdoptUnheaded(Table table, ColumnEvidence evidence)
    {
        foreach (var (index, first) in table.Columns.Index().Where(each => !each.Item.Forced))
        {
            if (!StudyWords.Readings.Contains(Words.Key(first.Title.Split('(', '[')[0])))
                continue;
            var columns = table
                .Columns.Skip(index)
                .TakeWhile(column =>
                    (column.Title == "" || column.Title == first.Title) && evidence.MayHoldTimes(column)
                )
                .ToList();
            if (columns.Count < 2 || !evidence.AreRepeats(columns))
                continue;
            foreach (var column in columns)
            {
                column.Role = Role.Reading;
                column.Header = column.Header with { Unit = first.Header.Unit };
            }

            return;
        }
    }
}
