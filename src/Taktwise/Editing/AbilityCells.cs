namespace Taktwise.Editing;

/// <summary>What one worker can do of one task, as text: "no", an own time, or nothing for the worker's pace.</summary>
internal static class AbilityCells
{
    public const string No = "no";

    public static string Show(Line line, Worker worker, WorkTask task) =>
        worker.Cannot.Contains(task.Id) ? No
        : worker.Times.TryGetValue(task.Id, out var own) ? Show(line, own)
        : "";

    /// <summary>One number, or one for each model in order: "8 / 11".</summary>
    public static string Show(Line line, TaskTime time) =>
        time.PerModel is null
            ? TypedNumber.Show(time.Longest)
            : string.Join(" / ", line.Mix.Select(model => TypedNumber.Show(time.For(model.Id))));

    /// <summary>"no" and "yes" leave an own time in place, so that a bar can be lifted without losing it.</summary>
    /// <exception cref="LineException">The text has no reading, or says that someone without the skill can.</exception>
    public static Worker Enter(Line line, Worker worker, WorkTask task, string text)
    {
        var word = text.Trim().ToUpperInvariant();
        if (word is "NO" or "N" or "CANNOT" or "INF" or "-" or "–" or "✕" or "✗")
            return worker with { Cannot = [.. worker.Cannot.Union([task.Id])] };
        var allowed = worker with { Cannot = [.. worker.Cannot.Except([task.Id])] };
        var times = new Dictionary<string, TaskTime>(worker.Times);
        if (word.Length == 0)
            times.Remove(task.Id);
        else if (word is not ("YES" or "Y" or "CAN" or "✓" or "✔"))
            times[task.Id] = Time(line, task, text);
        if (word.Length > 0 && !allowed.Can(task))
            throw new LineException(
                FaultCode.Contradiction,
                $"{worker.Label} lacks the skill \"{task.Skill}\". Tick it under People and skills first."
            );
        return allowed with { Times = times };
    }

    private static TaskTime Time(Line line, WorkTask task, string text)
    {
        var times = Array.ConvertAll(text.Split('/'), Number);
        if (times.Length > 1 && times.Length != line.Mix.Count)
        {
            var each = line.Mix.Count > 1 ? $", or one for each model: {Models(line)}" : "";
            throw new LineException(FaultCode.NotANumber, $"Type one time{each}.");
        }

        // Many matrices write 0 for "cannot", which as a time would make the worker the best of all.
        if (Array.TrueForAll(times, time => time == 0) && task.Time.Longest > 0)
            throw new LineException(FaultCode.OutOfRange, $"Type a time above 0, or no for someone who cannot do it.");
        return times.Distinct().Count() == 1
            ? times[0]
            : new TaskTime(line.Mix.Zip(times).ToDictionary(pair => pair.First.Id, pair => pair.Second));
    }

    /// <summary>The order in which a cell has the models' times.</summary>
    public static string Models(Line line) => string.Join(" / ", line.Mix.Select(model => model.Id));

    private static decimal Number(string text)
    {
        var (number, fault) = TypedNumber.Read(text);
        var mend = fault is not null && text.Any(char.IsAsciiDigit) ? fault : "Type yes, no, or a time such as 12.5.";
        return number ?? throw new LineException(FaultCode.NotANumber, $"{mend}");
    }
}
