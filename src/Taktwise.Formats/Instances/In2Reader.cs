using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Instances;

/// <summary>
/// Reads Scholl's .IN2 format: the number of tasks, a time to a row, then arcs up to an optional "-1,-1".
/// </summary>
internal static class In2Reader
{
    public static bool Recognises(string text, ReadOptions options)
    {
        if (TextRow.Split(text, 2) is not [var first, var time] || TextRow.ToNumber(time.Text) is null)
            return false;
        if (Count(first) is not { } count)
            return false;

        // Without arcs this may be a bare list of times, whose first is no count.
        var rows = TextRow.Split(text);
        return rows.Exists(row => row.Words.Length > 1)
            || (rows.Count == count + 1 && options is { PrecedenceFile: null, KeepRowOrder: false });
    }

    public static LineImport Read(string text, ReadLog log)
    {
        var rows = TextRow.Split(text);
        var count = Announced(rows, log);
        var tasks = new NumberedTasks(log);
        for (var task = 1; task <= count; task++)
        {
            // A comma here is an arc that came too early, not a decimal mark.
            if (rows[task].Words.Length > 1)
                throw log.Stop(
                    FaultCode.CountMismatch,
                    log.Row(rows[task].Number),
                    $"{ReadLog.Given(rows[task].Text)} stands where the time of task {Numbers.Text(task)} "
                        + $"of {Numbers.Text(count)} belongs. "
                        + $"Correct the number of tasks, or give one number with a decimal point."
                );
            tasks.Add(Numbers.Text(task), rows[task].Text, rows[task]);
        }

        if (rows.Count == count + 1)
            log.Warn(
                log.Row(rows[0].Number),
                $"{rows[0].Text} is read as the number of tasks of an .IN2 file without arcs. "
                    + $"If it is a time, put the header Time above it."
            );
        AddArcs(tasks, rows.Skip(count + 1), log);
        return log.Finish(new Line { Tasks = tasks.Tasks }, tasks.Locate);
    }

    /// <summary>The number of tasks, if the file starts with it and has a row for each.</summary>
    public static int Announced(List<TextRow> rows, ReadLog log)
    {
        if (rows.Count == 0 || Count(rows[0]) is not { } count)
            throw log.Stop(
                FaultCode.BadSyntax,
                log.Row(rows.Count == 0 ? 1 : rows[0].Number),
                $"an .IN2 file starts with the number of tasks. Put it in the first row."
            );
        if (rows.Count <= count)
            throw log.Stop(
                FaultCode.CountMismatch,
                log.Row(rows[0].Number),
                $"the file announces {Numbers.Count(count, "task")} and ends after "
                    + $"{Numbers.Count(rows.Count - 1, "row")}. Correct the number, or add the missing times."
            );
        return count;
    }

    public static void AddArcs(NumberedTasks tasks, IEnumerable<TextRow> rows, ReadLog log)
    {
        foreach (var row in rows.TakeWhile(row => !IsEndMark(row)))
        {
            if (char.IsAsciiDigit(row.Text[0]))
                tasks.AddArc(row);
            else
                log.Warn(log.Row(row.Number), $"{ReadLog.Quote(row.Text)} is taken as a comment.");
        }
    }

    public static bool IsEndMark(TextRow row) => row.Words is ["-1", "-1", ..];

    public static int? Count(TextRow row) =>
        Numbers.TryParse(row.Text, out var count) && count > 0 ? Numbers.Whole(count) : null;
}
