using Taktwise.Disassembly;

namespace Taktwise;

/// <summary>Finds every fault of a line before anything is solved.</summary>
internal sealed class LineValidator
{
    private readonly Line line;
    private readonly List<LineError> errors = [];
    private readonly Dictionary<string, int> indexOf = [];

    private LineValidator(Line line) => this.line = line;

    /// <summary>Faults in the line's description. A line with neither cycle time nor operators has none.</summary>
    public static IReadOnlyList<LineError> Check(Line line)
    {
        if (LineSize.Check(line) is { } tooLarge)
            return [tooLarge];
        var validator = new LineValidator(line);
        validator.CheckIds();
        validator.CheckModels();
        validator.CheckPace();
        validator.CheckLayout();
        var models = line.Models.Select(model => model.Id).ToHashSet();
        for (var i = 0; i < line.Tasks.Count; i++)
        {
            validator.CheckTimes(i, models);
            validator.CheckPlace(i);
        }

        validator.CheckPrecedence();
        validator.CheckGroups("together", line.Together);
        validator.CheckGroups("apart", line.Apart);
        validator.CheckGroups("synchronous", line.Synchronous);
        validator.CheckGroups("preferTogether", line.PreferTogether);
        validator.CheckCaps();
        foreach (var fault in Scenario.Faults(line))
            validator.Fault(fault.Kind, "scenarios", fault.Text);
        if (line.Disassembly is { } product)
            validator.errors.AddRange(new ProductValidator(line, product).Check());
        return validator.errors;
    }

    private void Fault(FaultCode code, string key, Sentence message, params int[] tasks)
    {
        if (errors.Count < Limits.Faults)
            errors.Add(new(code, message) { Key = key, Tasks = tasks });
    }

    // Each suggestion reads every name, so a file with thousands of faults gets them for the first only.
    private string Suggest(string word, IEnumerable<string> names) => errors.Count < 20 ? Spelling.Suggest(word, names) : "";

    private static LineError? NumberFault(decimal? number, bool positive = false, decimal most = Limits.Time, bool anyPlaces = false) => number switch
    {
        null => null,
        <= 0 when positive => new LineError(FaultCode.OutOfRange, $"is {number:given}. It must be more than 0."),
        < 0 => new LineError(FaultCode.OutOfRange, $"is {number:given}. It cannot be negative."),
        _ when number > most => new LineError(FaultCode.OutOfRange, $"is {number:given}. It can be at most {most:N0}; use a larger unit."),
        { } value when !anyPlaces && value.Scale > Limits.Decimals && Math.Round(value, Limits.Decimals) != value => new LineError(FaultCode.TooManyDecimals, $"is {value:given}. Round it to at most {Limits.Decimals} decimals."),
        _ => null,
    };

    private void Report(string key, Sentence what, LineError? fault, params int[] tasks)
    {
        if (fault is not null)
            Fault(fault.Kind, key, $"{what} {fault.Text}", tasks);
    }

    private void CheckIds()
    {
        if (line.Tasks.Count == 0)
            Fault(FaultCode.NoTasks, "tasks", $"The line has no tasks. Give each task an id and a time.");
        for (var i = 0; i < line.Tasks.Count; i++)
        {
            var id = line.Tasks[i].Id;
            if (string.IsNullOrWhiteSpace(id))
                Fault(FaultCode.NoId, "id", $"Task number {i + 1} has no id. Give it one.", i);
            else if (!indexOf.TryAdd(id, i))
                Fault(FaultCode.DuplicateId, "id", $"Two tasks have the id \"{id:given}\". Give each its own.", indexOf[id], i);
        }
    }

    private void CheckModels()
    {
        var seen = new HashSet<string>();
        foreach (var model in line.Models)
        {
            if (string.IsNullOrWhiteSpace(model.Id))
                Fault(FaultCode.NoId, "models", $"A model has no id. Give it one.");
            else if (!seen.Add(model.Id))
                Fault(FaultCode.DuplicateId, "models", $"Two models have the id \"{model.Id}\". Give each its own.");
            Report("models", $"The demand for model {model.Id:model}", NumberFault(model.Demand, most: Limits.Demand, anyPlaces: true));
        }

        if (line.Models.Count > 0 && line.Models.All(model => model.Demand == 0))
            Fault(FaultCode.NoDemand, "models", $"Every model has a demand of 0. Give at least one a demand.");
    }

    private void CheckPace()
    {
        Report("cycleTime", $"The cycle time", NumberFault(line.CycleTime, positive: true));
        Report("horizon", $"The {Term.Horizon}", NumberFault(line.Horizon, positive: true, most: Limits.Demand));
        Report("demand", $"The demand", NumberFault(line.Demand, positive: true, Limits.Demand, anyPlaces: true));
        Report("operators", $"The number of operators", line.Operators > Limits.Operators
            ? new LineError(FaultCode.OutOfRange, $"is {line.Operators:given}. It can be at most {Limits.Operators:N0}.")
            : NumberFault(line.Operators, positive: true));
        if (line is { CycleTime: null, Horizon: not null, Demand: null, Models.Count: 0, Disassembly: null or { Needed: null } })
            Fault(FaultCode.NoDemand, "horizon", $"A {Term.Horizon} gives a cycle time only with a demand. Add demand, or models with their demands.");
        else if (errors.Count == 0 && line.CycleLimit > Limits.Time)
            Fault(FaultCode.OutOfRange, "horizon", $"The {Term.Horizon} divided by the demand is more than 1,000,000,000. Use a larger time unit.");
        if (!Enum.IsDefined(line.Goal))
            Fault(FaultCode.UnknownChoice, "objective", $"The objective must be operators, cycle or smooth.");
        if (!Enum.IsDefined(line.Capacity))
            Fault(FaultCode.UnknownChoice, "capacity", $"The capacity must be every-model or average.");
    }

    private void CheckLayout()
    {
        if (!Enum.IsDefined(line.Layout))
            Fault(FaultCode.UnknownChoice, "layout", $"The layout must be straight, u, two-sided or multi-sided.");
        if (line.Layout == Layout.TwoSided && line.SideNames.Count != 2)
            Fault(FaultCode.WrongLayout, "sides", $"A two-sided line has two sides, but this one lists {line.Sides.Count}. Use the multi-sided layout.");
        if (line.Sides.Any(string.IsNullOrWhiteSpace) || line.Sides.Distinct().Count() < line.Sides.Count)
            Fault(FaultCode.DuplicateId, "sides", $"Each side needs a name of its own.");
        if (!line.IsSided && line.Synchronous.Count > 0)
            Fault(FaultCode.WrongLayout, "synchronous", $"Synchronous tasks need different sides. Use the two-sided or multi-sided layout, or remove the pairs.");
        if (line.IsSided && line.ReplicateAbove is not null)
            Fault(FaultCode.WrongLayout, "replicateAbove", $"Stations can be replicated only on straight and U lines. {Remedies.Remove("replicateAbove")}, or change the layout.");
        Report("replicateAbove", $"{new Term("replicateAbove")}", NumberFault(line.ReplicateAbove, positive: true));
        for (var k = 0; k < line.Stations.Count; k++)
        {
            var speed = line.Stations[k].Speed;
            Report("stations", $"The speed of position {k + 1}", speed is < 0.001m or > 1e6m
                ? new LineError(FaultCode.OutOfRange, $"is {speed:given}. It must be from 0.001 to 1,000,000; 1 is the normal speed.")
                : NumberFault(speed));
        }
    }

    private void CheckTimes(int i, HashSet<string> models)
    {
        var task = line.Tasks[i];
        if (task.Time.PerModel is not { } times)
            Report("time", $"The time of task {task.Id:task}", NumberFault(task.Time.Longest), i);
        else
        {
            foreach (var (model, time) in times)
            {
                if (!models.Contains(model))
                    Fault(FaultCode.UnknownModel, "time", $"Task {task.Id:task} has a time for \"{model}\", which is not among the line's models.{Suggest(model, models)}", i);
                else
                    Report("time", $"The time of task {task.Id:task} for model {model:model}", NumberFault(time), i);
            }
        }

        Report("attendedTime", $"The attended time of task {task.Id:task}", NumberFault(task.AttendedTime), i);
        Report("standardDeviation", $"The standard deviation of task {task.Id:task}", NumberFault(task.StandardDeviation, anyPlaces: true), i);
        foreach (var (name, amount) in task.Quantities)
            Report("quantities", $"The {name} of task {task.Id:task}", NumberFault(amount), i);
        if (line.ReplicateAbove is > 0 and var above && task.Time.Longest / Limits.Replicas > above)
            Fault(FaultCode.TooLarge, "time", $"Task {task.Id:task} would need more than {Limits.Replicas:N0} replicas. Check its time, or raise replicateAbove.", i);
    }

    private void CheckPlace(int i)
    {
        var task = line.Tasks[i];
        var last = line.Stations.Count > 0 ? line.Stations.Count : Limits.Position;
        foreach (var position in task.Stations.Where(position => position < 1 || position > last))
            Fault(FaultCode.UnknownPosition, "stations", $"Task {task.Id:task} is allowed at position {position:position}, but positions run from 1 to {last:N0}.", i);
        if (task.CurrentStation is < 1 or > Limits.Position)
            Fault(FaultCode.UnknownPosition, "currentStation", $"The current station of task {task.Id:task} is {task.CurrentStation}. Positions count from 1, up to {Limits.Position:N0}.", i);
        if (line.IsSided && task.Side is { } side && !line.SideNames.Contains(side))
            Fault(FaultCode.UnknownSide, "side", $"Task {task.Id:task} has the side \"{side}\", but the line's sides are {Wording.List(line.SideNames)}.{Suggest(side, line.SideNames)}", i);
        if (task.Needs.Any(string.IsNullOrWhiteSpace))
            Fault(FaultCode.MissingValue, "needs", $"Task {task.Id:task} needs equipment that has no name. Name it or remove it.", i);
    }

    private void CheckPrecedence()
    {
        var before = new List<int>[line.Tasks.Count];
        for (var i = 0; i < before.Length; i++)
        {
            before[i] = [];
            foreach (var id in line.Tasks[i].After)
            {
                if (indexOf.TryGetValue(id, out var other))
                    before[i].Add(other);
                else
                    Fault(FaultCode.UnknownTask, "after", $"Task {line.Tasks[i].Id} comes after \"{id:given}\", but no task has that id.{Suggest(id, indexOf.Keys)}", i);
            }
        }

        foreach (var loop in Graph.Loops(before))
        {
            var ids = loop.ConvertAll(i => line.Tasks[i].Id);
            Sentence message = loop.Count == 2
                ? Sentence.Of($"Task {ids[0]} comes after itself. Remove it from its own predecessors.")
                : $"The precedence relations form a loop: {string.Join(" -> ", ids.Count > 100 ? [.. ids[..50], "...", .. ids[^50..]] : ids)}. Remove one of these links.";
            Fault(FaultCode.PrecedenceLoop, "after", message, [.. loop.SkipLast(1)]);
        }
    }

    private void CheckGroups(string key, IReadOnlyList<IReadOnlyList<string>> groups)
    {
        foreach (var group in groups)
        {
            Sentence name = $"The {new Term($"{key} group")} [{string.Join(", ", group.Take(8))}{(group.Count > 8 ? ", ..." : "")}]";
            int[] known = [.. group.Where(indexOf.ContainsKey).Select(id => indexOf[id]).Distinct()];
            if (key == "synchronous" && group.Count != 2)
                Fault(FaultCode.GroupSize, key, $"{name} must name exactly two tasks. For more, give several pairs.", known);
            else if (group.Count < 2)
                Fault(FaultCode.GroupSize, key, $"{name} has no effect: a group needs at least two tasks. Add the others, or remove it.", known);
            var seen = new HashSet<string>();
            foreach (var id in group)
            {
                if (!indexOf.TryGetValue(id, out var task))
                    Fault(FaultCode.UnknownTask, key, $"{name} names \"{id:given}\", but no task has that id.{Suggest(id, indexOf.Keys)}");
                else if (!seen.Add(id))
                    Fault(FaultCode.GivenTwice, key, $"{name} names task {id:task} twice. Name each task once.", task);
            }
        }
    }

    private void CheckCaps()
    {
        Report("maxEquipmentKinds", $"maxEquipmentKinds", NumberFault(line.MaxEquipmentKinds, positive: true, most: int.MaxValue));
        if (line.Confidence is < 0.5m or > 0.999_999m)
            Fault(FaultCode.OutOfRange, "confidence", $"The confidence is {line.Confidence}. It must be from 0.5 to 0.999999, such as 0.95.");
        else if (line.Confidence is not null && !line.Tasks.Any(task => task.StandardDeviation > 0))
            Fault(FaultCode.NoEffect, "confidence", $"A confidence needs task times that vary. Give the tasks a standard deviation, or remove the confidence.");
        var quantities = line.Tasks.SelectMany(task => task.Quantities.Keys).ToHashSet();
        foreach (var (name, cap) in line.Limits)
        {
            Report("limits", $"The limit on {name}", NumberFault(cap));
            if (!quantities.Contains(name))
                Fault(FaultCode.NoEffect, "limits", $"There is a limit on \"{name}\", but no task has that quantity. Give it to the tasks, or remove the limit.{Suggest(name, quantities)}");
        }
    }
}
