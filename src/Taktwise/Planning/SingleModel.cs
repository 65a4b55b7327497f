namespace Taktwise.Planning;

/// <summary>Takes one model out of a mixed-model line, to be built by itself.</summary>
internal static class SingleModel
{
    /// <summary>The line with only the model's tasks. Precedence through the others is kept.</summary>
    public static Line Of(Line line, Model model)
    {
        var index = new LineIndex(line);
        bool Has(WorkTask task) => task.Time.PerModel is null || task.Time.For(model.Id) > 0;
        var after = new string[line.Tasks.Count][];
        foreach (var task in Graph.Order(index.Before))
            after[task] =
            [
                .. index
                    .Before[task]
                    .SelectMany(before => Has(line.Tasks[before]) ? [line.Tasks[before].Id] : after[before])
                    .Distinct(),
            ];
        var ids = line.Tasks.Where(Has).Select(task => task.Id).ToHashSet();
        if (line.Tasks.All(task => task.BusyTime(model.Id) == 0))
            throw new LineException(
                FaultCode.NoTasks,
                $"The product {model.Id} has no work, so its output has no limit. Give it task times, or remove it."
            );
        string[][] Kept(IReadOnlyList<IReadOnlyList<string>> groups) =>
            [.. groups.Select(group => group.Where(ids.Contains).ToArray()).Where(group => group.Length > 1)];
        WorkTask[] tasks =
        [
            .. line
                .Tasks.Select(
                    (task, k) =>
                        task with
                        {
                            Time = task.Time.For(model.Id),
                            After = after[k],
                            AttendedTime =
                                task.AttendedTime > task.Time.For(model.Id)
                                    ? task.Time.For(model.Id)
                                    : task.AttendedTime,
                        }
                )
                .Where(task => ids.Contains(task.Id)),
        ];

        // The takt of a mix says nothing of one model that is built by itself.
        return (line.Models.Count > 1 ? line.Unpaced().WithoutTarget().WithoutShifts() : line) with
        {
            Models = [],
            Scenarios = [],
            Capacity = CapacityRule.EveryModel,
            Tasks = tasks,
            Confidence = tasks.Any(task => task.StandardDeviation > 0) ? line.Confidence : null,
            Limits = line
                .Limits.Where(limit => tasks.Any(task => task.Quantities.ContainsKey(limit.Key)))
                .ToDictionary(),
            Together = Kept(line.Together),
            Apart = Kept(line.Apart),
            Synchronous = Kept(line.Synchronous),
            PreferTogether = Kept(line.PreferTogether),
        };
    }
}
