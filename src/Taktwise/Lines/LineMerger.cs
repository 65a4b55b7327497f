namespace Taktwise;

/// <summary>Combines single-model lines into one mixed-model line. Tasks with one id are one task.</summary>
internal sealed class LineMerger(IReadOnlyList<(Model Model, Line Line)> parts)
{
    private readonly List<LineError> errors = [];

    public Line Merge()
    {
        CheckParts();
        ThrowIfFaulty();
        var tasks = parts.SelectMany(part => part.Line.Tasks.Select(task => (part.Model.Id, Task: task)))
            .GroupBy(entry => entry.Task.Id, (_, versions) => MergeTask([.. versions])).ToList();
        var merged = new Line
        {
            Tasks = tasks,
            Models = [.. parts.Select(part => part.Model)],
            Name = Shared(line => line.Name),
            TimeUnit = Agreed("timeUnit", line => line.TimeUnit),
            Layout = Agreed("layout", line => (Layout?)line.Layout) ?? default,
            Sides = Agreed("sides", line => line.Sides.Count > 0 ? line.Sides : null, sides => string.Join(", ", sides)) ?? [],
            CycleTime = Agreed("cycleTime", line => line.CycleTime),
            Horizon = Agreed("horizon", line => line.CycleTime is null ? line.Horizon : null),
            Operators = Agreed("operators", line => line.Operators),
            Objective = Agreed("objective", line => line.Objective),
            Capacity = parts.All(part => part.Line.Capacity == CapacityRule.Average) ? CapacityRule.Average : CapacityRule.EveryModel,
            ReplicateAbove = Agreed("replicateAbove", line => line.ReplicateAbove),
            Stations = Agreed("stations", line => line.Stations.Count > 0 ? line.Stations : null, sites => string.Join(", ", sites.Select(Describe))) ?? [],
            Together = Groups(line => line.Together),
            Apart = Groups(line => line.Apart),
            Synchronous = Groups(line => line.Synchronous),
            PreferTogether = Groups(line => line.PreferTogether),
            Confidence = Agreed("confidence", line => line.Confidence),
            MaxEquipmentKinds = Agreed("maxEquipmentKinds", line => line.MaxEquipmentKinds),
            Limits = parts.SelectMany(part => part.Line.Limits.Keys).Distinct().ToDictionary(
                name => name, name => Agreed($"the limit on {name}", line => line.Limits.TryGetValue(name, out var cap) ? cap : (decimal?)null)!.Value),
        };
        if (merged is { CycleTime: not null, Horizon: not null })
            errors.Add(new(FaultCode.ModelsDisagree, $"Some of the lines have a cycleTime and others a horizon. Give them all the same one."));
        if (parts.Any(part => part.Line.Scenarios.Count > 0))
            errors.Add(new(FaultCode.CannotMerge, $"Scenarios cannot be merged. Remove them, and give the merged line scenarios with a mix."));
        FindLoops(tasks);
        ThrowIfFaulty();
        errors.AddRange(LineValidator.Check(merged));
        ThrowIfFaulty();
        return merged;
    }

    private static string Describe(StationSite site) =>
        $"{site.Name ?? "unnamed"} (speed {Wording.Exact(site.Speed)}{string.Concat(site.Equipment.Order(StringComparer.Ordinal).Select(kind => $", {kind}"))})";

    private void ThrowIfFaulty()
    {
        if (errors.Count > 0)
            throw new LineException(errors);
    }

    private void CheckParts()
    {
        if (parts.Count == 0)
            errors.Add(new(FaultCode.CannotMerge, $"There are no lines to merge."));
        foreach (var id in parts.CountBy(part => part.Model.Id).Where(entry => entry.Value > 1))
            errors.Add(new(FaultCode.DuplicateId, $"Two of the lines are for model {id.Key:model}. Give each model its own id."));
        foreach (var (model, line) in parts)
        {
            if (line.Models.Count > 1)
                errors.Add(new(FaultCode.CannotMerge, $"The line for model {model.Id:model} already has {line.Models.Count} models. Only single-model lines can be merged."));

            // The model's demand takes the place of the line's own.
            errors.AddRange(LineValidator.Check(line with { Demand = 1 }).Select(error => new LineError(error.Kind, error.Text) { At = $"Model {model.Id}" }));
        }
    }

    private WorkTask MergeTask((string Model, WorkTask Task)[] versions)
    {
        var tasks = Array.ConvertAll(versions, version => version.Task);
        var id = tasks[0].Id;
        var lists = tasks.Where(task => task.Stations.Count > 0).Select(task => task.Stations.AsEnumerable()).ToList();
        int[] positions = lists.Count > 0 ? [.. lists.Aggregate((a, b) => a.Intersect(b))] : [];
        if (lists.Count > 0 && positions.Length == 0)
            errors.Add(new(FaultCode.ModelsDisagree, $"The models allow task {id:task} no position in common. Give it one."));

        // One attended time serves all models, so it must leave each model's busy time as it was.
        var attended = tasks.Any(task => task.AttendedTime is not null) ? tasks.Max(Busy) : (decimal?)null;
        if (attended is { } most && tasks.Any(task => Math.Min(most, task.Time.Longest) != Busy(task)))
            errors.Add(new(FaultCode.ModelsDisagree, $"The models give task {id:task} different attended times, but a task can have only one. Make them agree."));

        return new(id, new(versions.ToDictionary(version => version.Model, version => version.Task.Time.Longest)))
        {
            Name = tasks.Select(task => task.Name).FirstOrDefault(name => name is not null),
            After = [.. tasks.SelectMany(task => task.After).Distinct()],
            Needs = [.. tasks.SelectMany(task => task.Needs).Distinct()],
            Stations = positions,
            Side = Agreed($"the side of task {id}", versions, task => task.Side),
            AttendedTime = attended,
            Quantities = tasks.SelectMany(task => task.Quantities).GroupBy(entry => entry.Key, entry => entry.Value).ToDictionary(name => name.Key, name => name.Max()),
            CurrentStation = Agreed($"the current station of task {id}", versions, task => task.CurrentStation),
            StandardDeviation = tasks.Max(task => task.StandardDeviation),
            Category = Agreed($"the category of task {id}", versions, task => task.Category),
        };

        static decimal Busy(WorkTask task) => Math.Min(task.Time.Longest, task.AttendedTime ?? decimal.MaxValue);
    }

    private void FindLoops(List<WorkTask> tasks)
    {
        var indexOf = tasks.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var givers = parts.SelectMany(part => part.Line.Tasks.SelectMany(task => task.After.Distinct().Select(id => (Arc: (id, task.Id), Model: part.Model.Id))))
            .ToLookup(entry => entry.Arc, entry => entry.Model);
        foreach (var loop in Graph.Loops(tasks.ConvertAll(task => task.After.Select(id => indexOf[id]).ToArray())))
        {
            var ids = loop.ConvertAll(task => tasks[task].Id);
            var arcs = ids.Zip(ids.Skip(1), (first, then) => $"{first} before {then} in {Wording.List(givers[(first, then)])}");
            errors.Add(new(FaultCode.PrecedenceLoop, $"Between them the models form a loop: {string.Join("; ", arcs)}. "
                + $"Remove one of these links, or give one of the tasks a different id in one model."));
        }
    }

    private IReadOnlyList<string>[] Groups(Func<Line, IReadOnlyList<IReadOnlyList<string>>> groupsOf) =>
        [.. parts.SelectMany(part => groupsOf(part.Line)).DistinctBy(group => string.Join('\0', group.Order(StringComparer.Ordinal)))];

    private string? Shared(Func<Line, string?> valueOf) => parts.Select(part => valueOf(part.Line)).Distinct().ToList() is [var one] ? one : null;

    private T? Agreed<T>(string what, Func<Line, T?> valueOf, Func<T, string>? show = null) =>
        Agreed(what, parts.Select(part => (part.Model.Id, part.Line)), valueOf, show);

    /// <summary>The value that the models give, where those that give one agree.</summary>
    private T? Agreed<TSource, T>(string what, IEnumerable<(string Model, TSource Source)> sources, Func<TSource, T?> valueOf, Func<T, string>? show = null)
    {
        show ??= value => value is decimal number ? Wording.Exact(number) : $"{value}";
        var given = sources.Select(entry => (entry.Model, Value: valueOf(entry.Source))).Where(entry => entry.Value is not null).ToList();
        if (given.DistinctBy(entry => show(entry.Value!)).Count() > 1)
            errors.Add(new(FaultCode.ModelsDisagree, $"The models disagree on {what}: {string.Join("; ", given.Select(entry => $"{entry.Model} has {show(entry.Value!)}"))}. Make them agree."));
        return given.FirstOrDefault().Value;
    }
}
