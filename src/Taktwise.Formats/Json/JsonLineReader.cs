using System.Text.Json;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Json;

/// <summary>Reads the line file.</summary>
internal sealed class JsonLineReader(ReadLog log)
{
    public static readonly string[] LineKeys =
    [
        "$schema", "formatVersion", "name", "timeUnit", "layout", "sides", "cycleTime", "horizon", "demand", "operators", "objective", "capacity",
        "replicateAbove", "confidence", "maxEquipmentKinds", "limits", "models", "scenarios", "stations", "together", "apart", "synchronous", "preferTogether", "tasks",
        "disassembly",
    ];

    public static readonly string[] TaskKeys =
        ["id", "name", "time", "after", "needs", "stations", "side", "attendedTime", "quantities", "currentStation", "standardDeviation", "category"];

    public static readonly string[] ModelKeys = ["id", "demand"];
    public static readonly string[] ScenarioKeys = ["name", "demand", "mix", "horizon"];
    public static readonly string[] StationKeys = ["name", "equipment", "speed"];

    private readonly JsonValues read = new(log);
    private readonly List<JsonItem> taskItems = [];

    public static LineImport Read(string text, ReadLog log) => new JsonLineReader(log).Read(JsonItem.Parse(text, log));

    /// <summary>Reads a line that may still have faults, as the workbench stores it.</summary>
    public static Line ReadUnchecked(string text, string name)
    {
        var log = new ReadLog(name, new());
        var line = new JsonLineReader(log).Parse(JsonItem.Parse(text, log));
        log.StopIfFaulty();
        return line;
    }

    private LineImport Read(JsonItem root) => log.Finish(Parse(root), error => Locate(error, root));

    private Line Parse(JsonItem root)
    {
        CheckKind(root);
        var keys = read.Members(root, LineKeys);
        JsonItem? Get(string key) => keys.GetValueOrDefault(key);
        if (Get("cycleTime") is { } cycle && Get("horizon") is { } horizon)
            log.Error(FaultCode.Contradiction, log.Rows([cycle.Row, horizon.Row]), $"\"cycleTime\" and \"horizon\" both set the cycle time. Keep one.");
        if (Get("tasks") is null)
            log.Error(FaultCode.NoTasks, log.File, $"there are no tasks. Add \"tasks\": a list in which each task has an \"id\" and a \"time\".");
        var line = new Line
        {
            Name = read.Text(Get("name")),
            TimeUnit = read.Text(Get("timeUnit")),
            Layout = (Layout)(read.Choice(Get("layout"), Keywords.Layouts) ?? 0),
            Sides = read.Texts(Get("sides")),
            CycleTime = read.Number(Get("cycleTime")),
            Horizon = read.Number(Get("horizon")),
            Demand = read.Number(Get("demand")),
            Operators = read.Whole(Get("operators")),
            Objective = (Objective?)read.Choice(Get("objective"), Keywords.Objectives),
            Capacity = (CapacityRule)(read.Choice(Get("capacity"), Keywords.Capacities) ?? 0),
            ReplicateAbove = read.Number(Get("replicateAbove")),
            Confidence = read.Number(Get("confidence")),
            MaxEquipmentKinds = read.Whole(Get("maxEquipmentKinds")),
            Limits = read.Amounts(Get("limits")),
            Models = Objects(Get("models"), ReadModel),
            Scenarios = Objects(Get("scenarios"), ReadScenario),
            Stations = Objects(Get("stations"), ReadStation),
            Together = read.Groups(Get("together")),
            Apart = read.Groups(Get("apart")),
            Synchronous = read.Groups(Get("synchronous")),
            PreferTogether = read.Groups(Get("preferTogether")),
            Tasks = Objects(Get("tasks"), ReadTask),
        };
        return line with { Disassembly = new JsonProduct(log, line.Tasks).Read(Get("disassembly")) };
    }

    // A newer file may have keys that are unknown here, so its version is the only fault worth naming.
    private void CheckKind(JsonItem root)
    {
        if (root.Kind != JsonTokenType.StartObject)
            throw log.Stop(FaultCode.WrongFile, log.Row(root.Row), $"the file holds {root}. A line file is an object: {{\"tasks\": [...]}}.");
        if (root.Find("formatVersion") is { Kind: not JsonTokenType.Null } item && read.Whole(item) is { } version and not Keywords.FormatVersion)
        {
            var mend = version > Keywords.FormatVersion ? "Update Taktwise to read it." : "Set \"formatVersion\" to 1.";
            throw log.Stop(FaultCode.UnknownVersion, log.Row(item.Row), $"the file has format version {item.Text:given}, and the newest one understood is {Keywords.FormatVersion}. {mend}");
        }

        if (root.Find("tasks") is null && root.Find("status") is not null)
            throw log.Stop(FaultCode.WrongFile, log.File, $"this is a result, which does not hold the tasks' times. Give the line file, or a result written as .xlsx.");
    }

    private List<T> Objects<T>(JsonItem? list, Func<JsonItem, T?> readOne)
        where T : class
    {
        var all = new List<T>();
        foreach (var item in read.Items(list))
        {
            if (item.Kind != JsonTokenType.StartObject)
                log.Error(FaultCode.WrongKind, log.Row(item.Row), $"\"{item.Key:key}\" has {item}. Give a list of objects, each in {{ }}.");
            else if (readOne(item) is { } one)
                all.Add(one);
        }

        return all;
    }

    private Scenario? ReadScenario(JsonItem item)
    {
        var keys = read.Members(item, ScenarioKeys);
        return read.Text(Required(keys, "name", item, "a scenario")) is not { } name ? null : new(name)
        {
            Demand = read.Number(keys.GetValueOrDefault("demand")),
            Mix = read.Amounts(keys.GetValueOrDefault("mix")),
            Horizon = read.Number(keys.GetValueOrDefault("horizon")),
        };
    }

    private Model? ReadModel(JsonItem item)
    {
        var keys = read.Members(item, ModelKeys);
        var id = read.Text(Required(keys, "id", item, "a model"));
        var demand = read.Number(Required(keys, "demand", item, id is null ? "a model" : $"model {id}"));
        return id is null ? null : new Model(id, demand ?? 1);
    }

    private StationSite ReadStation(JsonItem item)
    {
        var keys = read.Members(item, StationKeys);
        return new StationSite
        {
            Name = read.Text(keys.GetValueOrDefault("name")),
            Equipment = read.Texts(keys.GetValueOrDefault("equipment")),
            Speed = read.Number(keys.GetValueOrDefault("speed")) ?? 1,
        };
    }

    private WorkTask? ReadTask(JsonItem item)
    {
        var keys = read.Members(item, TaskKeys);
        JsonItem? Get(string key) => keys.GetValueOrDefault(key);
        var id = read.Text(Required(keys, "id", item, "a task"));
        var time = Required(keys, "time", item, id is null ? "a task" : $"task {id}");
        var task = new WorkTask(id ?? "", time?.Kind == JsonTokenType.StartObject ? new TaskTime(read.Amounts(time)) : read.Number(time) ?? 0)
        {
            Name = read.Text(Get("name")),
            After = read.Texts(Get("after")),
            Needs = read.Texts(Get("needs")),
            Stations = read.Wholes(Get("stations")),
            Side = read.Text(Get("side")),
            AttendedTime = read.Number(Get("attendedTime")),
            Quantities = read.Amounts(Get("quantities")),
            CurrentStation = read.Whole(Get("currentStation")),
            StandardDeviation = read.Number(Get("standardDeviation")),
            Category = (WorkCategory?)read.Choice(Get("category"), Keywords.Categories),
        };
        if (id is null)
            return null;
        taskItems.Add(item);
        return task;
    }

    private JsonItem? Required(Dictionary<string, JsonItem> keys, string key, JsonItem owner, string what)
    {
        if (!keys.TryGetValue(key, out var item))
            log.Error(FaultCode.MissingValue, log.Row(owner.Row), $"{what} has no \"{key:key}\". Add it.");
        return item;
    }

    private FilePlace Locate(LineError error, JsonItem root)
    {
        var key = error.Key ?? "";
        if (error.Entries.Count > 0)
            return log.Rows(error.Entries.Select(entry => root.Find(key)!.Find(entry.List) is { } list ? (list.Children.ElementAtOrDefault(entry.Index) ?? list).Row : root.Find(key)!.Row));
        if (error.Tasks.Count > 0 && (error.Key is null or "disassembly" || TaskKeys.Contains(key)))
            return log.Rows(error.Tasks.Select(task => (taskItems[task].Find(key) ?? taskItems[task]).Row));
        return root.Find(key) is { } item ? log.Row(item.Row) : log.File;
    }
}
