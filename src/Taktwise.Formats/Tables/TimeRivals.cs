using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Tables;

/// <summary>Weighs the columns that could be the time, and keeps those that the evidence does not rule out.</summary>
internal sealed class TimeRivals(Table table, ColumnEvidence evidence, ReadLog log)
{
    // Comparing every pair of more would be slow, and so many are models.
    private const int MostCompared = 12;

    /// <summary>Narrows columns whose headers all name a time.</summary>
    public List<Column> Narrow(List<Column> columns)
    {
        if (columns.Count > MostCompared)
            return columns;
        var left = columns.ToList();
        Drop(left, IsInOtherUnit, "the same time in another unit");
        Drop(left, IsRunningTotal, "a running total");
        if (
            table.With(Role.Reading, Role.Rating, Role.Allowance).Count > 0
            || log.Options is not { Rating: null, Allowance: null }
        )
            left = LastStage(left);
        Drop(left, IsTimesFrequency, "the time with its frequency, not used again");
        if (left.Count == 1)
            return left;
        var full = left.FindAll(evidence.IsFull);
        var minutes = full.FindAll(column => column.Header.Exact && StudyWords.NamesStandardMinutes(column.Title));
        if (full is [{ Header.Exact: true } only])
            return Prefer(only, left, "it has a time in every row");
        return minutes is [var standard] && left.Count(column => StudyWords.NamesStandardMinutes(column.Title)) == 1
            ? Prefer(standard, left, "it is the standard time")
            : left;
    }

    /// <summary>An average or a standard time that names no unit has that of the observations of its size.</summary>
    public void InheritUnit(Column time)
    {
        var source = table
            .With(Role.Reading, Role.Time)
            .Find(column =>
                column.Header.Unit is not null
                && (column.Role == Role.Reading || StudyWords.StageOf(column.Title) == TimeStage.Observed)
                && evidence.IsNumeric(column)
                && evidence.Ratio(evidence[time], evidence[column]) is > 0.5 and < 2.5
            );
        time.Header = time.Header with { Unit = time.Header.Unit ?? source?.Header.Unit };
    }

    /// <summary>Of columns of numbers under unknown headers, those that look like times.</summary>
    public List<Column> Plausible(List<Column> columns)
    {
        if (evidence.HasDemands)
            return columns;
        if (columns.FindAll(column => column.Header.Unit is not null) is { Count: > 0 } withUnit)
            return withUnit;
        var varied = columns.FindAll(column => !evidence.IsKey(column) && !evidence.IsCount(column));

        // One model's times may be all small or all the same, where another's are of that size.
        return columns.FindAll(column =>
            varied.Contains(column) || (!evidence.IsKey(column) && varied.Count > 0 && AreAlike([varied[0], column]))
        );
    }

    /// <summary>
    /// Whether the columns are of one size, as models' times are and shares or counts beside them are not.
    /// </summary>
    public bool AreAlike(List<Column> columns) =>
        columns.TrueForAll(column => evidence.Ratio(evidence[column], evidence[columns[0]]) is > 1 / 3.0 and < 3);

    /// <summary>The columns with the likeliest last, and otherwise in their own order.</summary>
    public List<Column> LikeliestLast(List<Column> columns)
    {
        var alike = AreAlike(columns);
        var likeliest = columns.MaxBy(column =>
            (
                evidence.IsFull(column),
                !evidence.IsKey(column),
                StudyWords.StageOf(column.Title) == TimeStage.Standard,
                column.Header.Exact,
                alike ? column.Index : evidence.Typical(column)
            )
        )!;
        return [.. columns.Where(column => column != likeliest), likeliest];
    }

    private static void Drop(List<Column> columns, Func<Column, Column, bool> followsFrom, string use)
    {
        foreach (var column in Enumerable.Reverse(columns).ToList())
        {
            if (!columns.Exists(other => other != column && followsFrom(column, other)))
                continue;
            columns.Remove(column);
            column.Role = Role.Derived;
            column.Use = use;
        }
    }

    private bool IsInOtherUnit(Column column, Column other)
    {
        // Where only one header names its unit, that column is the one to keep.
        double? factor = (column.Header.Unit, other.Header.Unit) switch
        {
            ({ } own, { } kept) when own != "s" && (kept == "s" || TimeUnits.Seconds(own) > TimeUnits.Seconds(kept)) =>
                (double)(TimeUnits.Seconds(kept) / TimeUnits.Seconds(own)),
            (null, "s") => 1 / 60.0,
            (null, "min") => 60,
            _ => null,
        };
        var slack = Math.Max(evidence.Rounding(other), other.Header.Unit == "s" ? 0.5 : 0) * factor;
        return factor is not null && evidence.Follows(column, row => evidence[other][row] * factor, slack!.Value);
    }

    private bool IsRunningTotal(Column column, Column other) =>
        evidence.Rows.Count > 2
        && evidence.Follows(column, row => (row == 0 ? 0 : evidence[column][row - 1]) + evidence[other][row]);

    private bool IsTimesFrequency(Column column, Column other) =>
        !StudyWords.NamesTotal(other.Title)
        && (StudyWords.NamesTotal(column.Title) || column.Index > other.Index)
        && table
            .With(Role.Frequency)
            .Exists(frequency => FrequencyColumn.Relates(table, evidence, other, frequency, column) is not null);

    // A time study goes from the observed time over the normal to the standard time, and the last that it has counts.
    private static List<Column> LastStage(List<Column> columns)
    {
        var stages = columns.ToLookup(column => StudyWords.StageOf(column.Title));
        if (stages[TimeStage.Unstated].Any(column => !column.Header.Exact && !StudyWords.NamesTotal(column.Title)))
            return columns;
        TimeStage[] order = [TimeStage.Standard, TimeStage.Unstated, TimeStage.Normal, TimeStage.Observed];

        // A study's "Total time" is the sum of the readings.
        return order
            .Select(stage =>
                stages[stage]
                    .Where(column => stage == TimeStage.Standard || !StudyWords.NamesTotal(column.Title))
                    .ToList()
            )
            .FirstOrDefault(same => same.Count > 0)
            ?? columns;
    }

    private List<Column> Prefer(Column chosen, List<Column> columns, string reason)
    {
        log.Warn(
            table.Place,
            $"{chosen} is taken as the time, and not "
                + $"{ReadLog.Some(columns.Where(column => column != chosen).Select(column => column.ToString()))}, "
                + $"because {reason}. "
                + $"If that is wrong, {ReadRemedies.NameTimeColumns}."
        );
        return [chosen];
    }
}
