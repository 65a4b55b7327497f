namespace Taktwise.Planning;

/// <summary>The work on one unit of a model, in the times of those present who can do each task.</summary>
/// <remarks>A task that nobody can do, and every task of a line without workers, counts at its standard time.</remarks>
internal static class WorkersWork
{
    /// <summary>With each task done by its fastest worker. No balance has less.</summary>
    public static decimal Least(Line line, Model model) => Times(line, model).Sum(times => times.Min());

    /// <summary>With each task at its workers' mean time. It is an estimate, and bounds nothing.</summary>
    public static decimal Mean(Line line, Model model) => Times(line, model).Sum(times => times.Average());

    private static IEnumerable<IEnumerable<decimal>> Times(Line line, Model model)
    {
        var staff = line.Workers.Count == 0 ? null : new LineIndex(line).Workforce;
        return line.Tasks.Select(
            (task, k) =>
                (staff?.Able(k) ?? [])
                    .Select(worker => new PlacedTask(task) { DoneBy = line.Workers[worker] }.BusyTime(model.Id))
                    .DefaultIfEmpty(task.BusyTime(model.Id))
        );
    }
}
