namespace Taktwise.Formats.Reading;

/// <summary>Gathers the faults, warnings and notes of one read, so that the user gets them all at once.</summary>
internal sealed class ReadLog(string file, ReadOptions options)
{
    private const int Listed = 8;

    private readonly List<LineError> errors = [];
    private readonly List<string> notes = [];
    private readonly List<string> warnings = [];

    public string File => file;

    public ReadOptions Options => options;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>A workbook's sheets and the table of tasks, as far as the read got, for <see cref="ImportPreview"/>.</summary>
    public (IReadOnlyList<string> Sheets, Tables.Table? Table) Found { get; set; } = ([], null);

    public static LineException Refusal(string place, string message) => new([Fault(place, message)]);

    /// <summary>Lists a few items, and counts the rest.</summary>
    public static string Some(IEnumerable<string> items, int most = Listed)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? $" and {Numbers.Text(all.Count - most)} more" : "");
    }

    /// <summary>The user's text in quotes, cut to fit one row of a message.</summary>
    public static string Quote(string text) => $"\"{(text.Length > 60 ? text[..60] + "..." : text).ReplaceLineEndings(" ")}\"";

    public string Row(int row) => $"{file}, row {Numbers.Text(row)}";

    public string Rows(IEnumerable<int> rows)
    {
        var distinct = rows.Distinct().ToList();
        return distinct.Count == 1 ? Row(distinct[0]) : $"{file}, rows {Some(distinct.Select(row => Numbers.Text(row)))}";
    }

    public void Error(string place, string message)
    {
        if (errors.Count >= Limits.Faults)
            throw Stop(file, "there are more faults. Mend those above, and read the file again.");
        errors.Add(Fault(place, message));
    }

    public void Warn(string place, string message)
    {
        if (warnings.Count <= Limits.Faults)
            warnings.Add((warnings.Count < Limits.Faults ? Fault(place, message) : Fault(file, "further warnings are left out.")).ToString());
    }

    public void Note(string note) => notes.Add(note);

    /// <summary>The faults so far, and one that ends the read.</summary>
    public LineException Stop(string place, string message) => new([.. errors, Fault(place, message)]);

    public void StopIfFaulty()
    {
        if (errors.Count > 0)
            throw new LineException(errors);
    }

    /// <summary>Validates the line, and gives each of its faults the place in the file that <paramref name="locate"/> names.</summary>
    public LineImport Finish(Line line, Func<LineError, string> locate)
    {
        if (line.Tasks.Count == 0)
            StopIfFaulty();
        foreach (var error in LineValidator.Check(line))
            errors.Add(error with { Place = locate(error) });
        StopIfFaulty();
        var (arcs, total) = (0, 0m);
        foreach (var task in line.Tasks)
            (arcs, total) = (arcs + task.After.Count, total + task.Time.Longest);
        var unit = line.TimeUnit is null ? "" : " " + line.TimeUnit;
        var time = line.Models.Count == 0
            ? Numbers.Text(total) + unit
            : Some(line.Models.Select((model, index) => index >= Listed ? "" : $"{Numbers.Text(line.Tasks.Sum(task => task.Time.For(model.Id)))}{unit} ({model.Id})"));
        notes.Add($"{Numbers.Count(line.Tasks.Count, "task")}, {Numbers.Count(arcs, "arc")}, total time {time}.");
        return new(line, notes, warnings);
    }

    private static LineError Fault(string place, string message) => new(char.ToUpperInvariant(message[0]) + message[1..]) { Place = place };
}
