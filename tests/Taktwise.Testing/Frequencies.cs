namespace Taktwise.Testing;

/// <summary>Restates a line with frequencies, so that what is known of the plain line must hold of it too.</summary>
public static class Frequencies
{
    // Each divides a decimal exactly.
    private static readonly decimal?[] Choices = [null, 1, 2, 4, 5, 0.5m, 0.25m, 0.1m];

    /// <summary>The same work: each task gets a random frequency, and its times are divided by that.</summary>
    public static Line Of(Line line, int seed)
    {
        var random = new Random(seed);
        return line with { Tasks = [.. line.Tasks.Select(task => Divided(task, random.GetItems(Choices, 1)[0]))] };
    }

    private static WorkTask Divided(WorkTask task, decimal? frequency)
    {
        var times = frequency ?? 1;
        return task with
        {
            Frequency = frequency,
            Time = task.Time.PerModel is { } each
                ? new TaskTime(each.ToDictionary(entry => entry.Key, entry => entry.Value / times))
                : task.Time.Longest / times,
            AttendedTime = task.AttendedTime / times,
            StandardDeviation = task.StandardDeviation / times,
        };
    }
}
