using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.Writing;

/// <summary>Lays a line out as the tables of its workbook.</summary>
internal static class LineGrids
{
    /// <summary>The tasks and the settings, and each other table that has rows.</summary>
    public static List<Grid> Workbook(Line line) =>
        [Tasks(line, line.Tasks).Trimmed(), .. Others(line).Where(grid => grid.RowCount > 0), .. ProductGrids.Workbook(line)];

    public static List<Grid> Others(Line line) => [Settings(line), Models(line), Positions(line), Rules(line), Limits(line), Scenarios(line)];

    public static Grid Tasks(Line line, IReadOnlyList<WorkTask> tasks)
    {
        var cells = new CellValues(line);
        GridColumn Text(string title, string help, Func<WorkTask, object?> value) => Amount(title, help, value) with { IsText = true };
        GridColumn Amount(string title, string help, Func<WorkTask, object?> value) => GridColumn.Of(title, tasks, value) with { Optional = true, Help = help };

        // A dash, and not an empty cell, tells a model that skips the task from a time that was forgotten.
        GridColumn ModelTime(Model model) => GridColumn.Of($"{Header.ModelPrefix} {CellText.Write(model.Id)}", tasks, task =>
            task.Time.PerModel is not { } times ? null : times.TryGetValue(model.Id, out var time) ? CellValues.Number(time) : "-");
        GridColumn Quantity(string name) => Amount($"{Header.QuantityPrefix} {CellText.Write(name)}", "An amount that the Limits sheet may cap at each station.", task =>
            task.Quantities.TryGetValue(name, out var amount) ? CellValues.Number(amount) : null);
        List<GridColumn> columns =
        [
            Text("Id", "Required. Any text; each task has its own.", task => CellValues.Label(task.Id)),
            Text("Name", "What reports call the task.", task => CellValues.Text(task.Name)),
            Amount(HeaderNamesUnit(line) ? $"Time ({line.TimeUnit})" : "Time", "Required, unless the task has a time for each model.", task => task.Time.PerModel is null ? CellValues.Number(task.Time.Longest) : null),
            .. line.Models.Select(ModelTime),
            Text("Predecessors", "The ids of the tasks that must be finished first, with commas between them.", task => cells.Ids(task.After)) with { Optional = false },
            Text("Side", "On a sided line: left, right, or one of the line's sides. Empty for any.", task => cells.Side(task.Side)),
            Text("Equipment", "What the task's position must have. It binds only if the Positions sheet is filled in.", task => CellValues.Names(task.Needs)),
            Text("Allowed stations", "The positions that the task may take, as in 1, 3-5. Empty for any.", task => task.Stations.Count == 0 ? null : string.Join(", ", task.Stations.Select(Numbers.Text))),
            Amount("Attended time", "For a task that runs by itself: how long it keeps the operator busy.", task => CellValues.Number(task.AttendedTime)),
            .. tasks.SelectMany(task => task.Quantities.Keys).Distinct().Select(Quantity),
            Amount("Current station", "The position at which the task is done today.", task => task.CurrentStation),
            Amount("Standard deviation", "The spread of the task's time.", task => CellValues.Number(task.StandardDeviation)),
            Text("Category", "value-added, non-value-added or waste.", task => task.Category is { } category ? Keywords.Categories[(int)category] : null),
        ];
        return new("Tasks", columns, tasks.Count)
        {
            Guide = $"A row for each task. Point at a header to read about it. For several models, add a column \"{Header.ModelPrefix} NAME\" for each.",
        };
    }

    /// <summary>Whether the time column's header can carry the line's unit.</summary>
    public static bool HeaderNamesUnit(Line line) => line.TimeUnit is { } unit && TimeUnits.Named(unit) == unit;

    public static Grid Settings(Line line)
    {
        (object? Value, string Help)[] rows =
        [
            (CellValues.Text(line.Name), "What reports call the line."),
            (CellValues.Text(line.TimeUnit), "The unit of every time, such as s or min."),
            (Keywords.Layouts[(int)line.Layout], "straight, u, two-sided or multi-sided."),
            (CellValues.Names(line.Sides), "The sides of a multi-sided line, with commas between them."),
            (CellValues.Number(line.CycleTime), "No station may need longer. Give it to find the fewest operators."),
            (CellValues.Number(line.CycleTime is null ? line.Horizon : null), "In place of a cycle time: the working time in which the demand must be met."),
            (CellValues.Number(line.Demand), "The units wanted within the horizon. Empty for the sum over the models."),
            (line.Operators, "The most people on the line. Give it to find the shortest cycle."),
            (line.Objective is { } objective ? Keywords.Objectives[(int)objective] : null, "operators, cycle or smooth. Empty for what the settings above imply."),
            (line.Capacity == CapacityRule.EveryModel ? null : Keywords.Capacities[(int)line.Capacity], "every-model, or average to hold only the mix of models to the cycle time."),
            (CellValues.Number(line.ReplicateAbove), "A station with a longer task than this is replicated."),
            (CellValues.Number(line.Confidence), "The probability, such as 0.95, with which each station must finish in time. It needs standard deviations."),
            (line.MaxEquipmentKinds, "The most kinds of equipment at one station."),
            (Keywords.FormatVersion, "Leave this as it is."),
        ];
        List<GridColumn> columns = [new("Setting", [.. SettingsSheet.Names]), GridColumn.Of("Value", rows, row => row.Value), GridColumn.Of("Note", rows, row => row.Help)];
        return new("Line", columns, rows.Length) { Guide = "Every value is optional. Options on the command line override them." };
    }

    private static Grid Models(Line line)
    {
        List<GridColumn> columns =
        [
            GridColumn.Of("Model", line.Models, model => CellValues.Label(model.Id)) with { IsText = true },
            GridColumn.Of("Demand", line.Models, model => CellValues.Number(model.Demand)),
        ];
        return new("Models", columns, line.Models.Count) { Guide = "Only for a line that builds several models: a row for each, with the units wanted." };
    }

    private static Grid Positions(Line line)
    {
        List<GridColumn> columns =
        [
            GridColumn.Of("Position", line.Stations.Index(), site => site.Index + 1),
            GridColumn.Of("Name", line.Stations, site => CellValues.Text(site.Name)) with { IsText = true },
            GridColumn.Of("Equipment", line.Stations, site => CellValues.Names(site.Equipment)) with { IsText = true },
            GridColumn.Of("Speed", line.Stations, site => CellValues.Number(site.Speed)),
        ];
        return new("Positions", columns, line.Stations.Count) { Guide = "Only for an existing line: a row for each position, from 1. A task takes its time divided by the speed there." };
    }

    private static Grid Rules(Line line)
    {
        var cells = new CellValues(line);
        var rows = new[] { line.Together, line.Apart, line.Synchronous, line.PreferTogether }
            .Zip(LineSheets.RuleNames, (groups, rule) => groups.Select(group => (Rule: rule, Tasks: cells.Ids(group)))).SelectMany(groups => groups).ToList();
        List<GridColumn> columns = [GridColumn.Of("Rule", rows, row => row.Rule), GridColumn.Of("Tasks", rows, row => row.Tasks) with { IsText = true }];
        return new("Rules", columns, rows.Count) { Guide = "A row for each group of task ids. The rule is together, apart, synchronous or prefer together." };
    }

    private static Grid Scenarios(Line line)
    {
        GridColumn Mix(Model model) => GridColumn.Of($"{ScenarioSheet.MixPrefix} {CellText.Write(model.Id)}", line.Scenarios, scenario =>
            scenario.Mix.TryGetValue(model.Id, out var demand) ? CellValues.Number(demand) : null);
        List<GridColumn> columns =
        [
            GridColumn.Of("Scenario", line.Scenarios, scenario => CellValues.Label(scenario.Name)) with { IsText = true },
            GridColumn.Of("Demand", line.Scenarios, scenario => CellValues.Number(scenario.Demand)),
            GridColumn.Of("Horizon", line.Scenarios, scenario => CellValues.Number(scenario.Horizon)),
            .. line.Models.Select(Mix),
        ];
        return new("Scenarios", columns, line.Scenarios.Count)
        {
            Guide = $"Only to compare other levels of demand: a row for each. An empty horizon is the line's. For another mix, add a column \"{ScenarioSheet.MixPrefix} MODEL\" for each model.",
        };
    }

    private static Grid Limits(Line line)
    {
        List<GridColumn> columns =
        [
            GridColumn.Of("Quantity", line.Limits, limit => CellValues.Label(limit.Key)) with { IsText = true },
            GridColumn.Of("Limit", line.Limits, limit => CellValues.Number(limit.Value)),
        ];
        return new("Limits", columns, line.Limits.Count) { Guide = $"The most of a quantity at one station. Give the tasks' amounts in a column \"{Header.QuantityPrefix} NAME\"." };
    }
}
