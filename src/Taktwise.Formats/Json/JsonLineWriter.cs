namespace Taktwise.Formats.Json;

/// <summary>Writes the line file, leaving out every key that has its default.</summary>
internal static class JsonLineWriter
{
    public static string Write(Line line) => new JsonText()
        .Add("formatVersion", Keywords.FormatVersion)
        .Add("name", line.Name)
        .Add("timeUnit", line.TimeUnit)
        .Add("layout", line.Layout == Layout.Straight ? null : Keywords.Layouts[(int)line.Layout])
        .Add("sides", line.Sides)
        .Add("cycleTime", line.CycleTime)
        .Add("horizon", line.CycleTime is null ? line.Horizon : null)
        .Add("demand", line.Demand)
        .Add("operators", line.Operators)
        .Add("objective", line.Objective is { } objective ? Keywords.Objectives[(int)objective] : null)
        .Add("capacity", line.Capacity == CapacityRule.EveryModel ? null : Keywords.Capacities[(int)line.Capacity])
        .Add("replicateAbove", line.ReplicateAbove)
        .Add("confidence", line.Confidence)
        .Add("maxEquipmentKinds", line.MaxEquipmentKinds)
        .Add("limits", line.Limits)
        .Rows("models", line.Models.Select(model => new JsonText().Add("id", model.Id).Add("demand", model.Demand).OnOneRow()))
        .Rows("scenarios", line.Scenarios.Select(each => new JsonText().Add("name", each.Name).Add("demand", each.Demand).Add("mix", each.Mix).Add("horizon", each.Horizon).OnOneRow()))
        .Rows("stations", line.Stations.Select(Station))
        .Rows("together", line.Together.Select(Group))
        .Rows("apart", line.Apart.Select(Group))
        .Rows("synchronous", line.Synchronous.Select(Group))
        .Rows("preferTogether", line.PreferTogether.Select(Group))
        .Rows("tasks", line.Tasks.Select(Task), evenIfEmpty: true)
        .Raw("disassembly", JsonProduct.Write(line.Disassembly))
        .OnRows();

    /// <summary>Adds what a work study records about a task, which binds nothing by itself.</summary>
    public static JsonText AddStudyOf(this JsonText json, WorkTask task) => json
        .Add("quantities", task.Quantities)
        .Add("currentStation", task.CurrentStation)
        .Add("standardDeviation", task.StandardDeviation)
        .Add("category", task.Category is { } category ? Keywords.Categories[(int)category] : null);

    private static string Group(IReadOnlyList<string> ids) => JsonText.List(ids.Select(JsonText.Quote));

    private static string Station(StationSite site) =>
        new JsonText().Add("name", site.Name).Add("equipment", site.Equipment).Add("speed", site.Speed == 1 ? null : site.Speed).OnOneRow();

    private static string Task(WorkTask task) => new JsonText()
        .Add("id", task.Id)
        .Add("name", task.Name)
        .Raw("time", task.Time.PerModel is { } times ? JsonText.Amounts(times) : Numbers.Text(task.Time.Longest))
        .Add("after", task.After)
        .Add("needs", task.Needs)
        .Raw("stations", task.Stations.Count == 0 ? null : JsonText.List(task.Stations.Select(position => Numbers.Text(position))))
        .Add("side", task.Side)
        .Add("attendedTime", task.AttendedTime)
        .AddStudyOf(task)
        .OnOneRow();
}
