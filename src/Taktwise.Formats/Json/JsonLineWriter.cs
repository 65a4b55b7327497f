namespace Taktwise.Formats.Json;

/// <summary>Writes the line file, leaving out every key that has its default.</summary>
internal static class JsonLineWriter
{
    public static string Write(Line line) =>
        new JsonText().Add("formatVersion", Keywords.FormatVersion).AddRules(line, Line.Rules).OnRows();

    public static JsonText AddRules<T>(this JsonText json, T owner, IEnumerable<Rule<T>> rules)
        where T : class
    {
        foreach (var rule in rules)
            json = json.AddRule(owner, rule);
        return json;
    }

    private static JsonText AddRule<T>(this JsonText json, T owner, Rule<T> rule)
        where T : class =>
        rule switch
        {
            TextRule<T> text => json.Add(rule.Key, text.Of(owner)),
            NamesRule<T> names => json.Add(rule.Key, names.Of(owner)),
            NumberRule<T> number => json.Add(rule.Key, number.Written(owner)),
            ChoiceRule<T> choice => json.Add(rule.Key, choice.Word(owner)),
            AmountsRule<T> amounts => json.Add(rule.Key, amounts.Of(owner)),
            _ => json.AddOther(owner, rule),
        };

    private static JsonText AddOther(this JsonText json, object owner, Rule rule) =>
        (rule, owner) switch
        {
            (GroupRule groups, Line line) => json.Rows(rule.Key, groups.Of(line).Select(Group)),
            (ModelsRule, Line line) => json.Rows(rule.Key, line.Models.Select(Model)),
            (ScenariosRule, Line line) => json.Rows(rule.Key, line.Scenarios.Select(Scenario)),
            (StationsRule, Line line) => json.Rows(rule.Key, line.Stations.Select(Station)),
            (TasksRule, Line line) => json.Rows(rule.Key, line.Tasks.Select(Task), evenIfEmpty: true),
            (DisassemblyRule, Line line) => json.Raw(rule.Key, JsonProduct.Write(line.Disassembly)),
            (TaskTimeRule, WorkTask { Time.PerModel: { } times }) => json.Raw(rule.Key, JsonText.Amounts(times)),
            (TaskTimeRule, WorkTask task) => json.Add(rule.Key, task.Time.Longest),
            (NotesRule, WorkTask task) => json.Raw(rule.Key, task.Notes.Count > 0 ? Notes(task) : null),
            (AllowedStationsRule, WorkTask { Stations.Count: 0 }) => json,
            (AllowedStationsRule, WorkTask task) => json.Raw(
                rule.Key,
                JsonText.List(task.Stations.Select(Numbers.Text))
            ),
            _ => throw new NotSupportedException($"Nothing writes {rule.Path}."),
        };

    private static string Group(IReadOnlyList<string> ids) => JsonText.List(ids.Select(JsonText.Quote));

    private static string Notes(WorkTask task) =>
        task.Notes.Aggregate(new JsonText(), (json, note) => json.Add(note.Key, note.Value)).OnOneRow();

    private static string Model(Model model) =>
        new JsonText().Add("id", model.Id).Add("demand", model.Demand).OnOneRow();

    private static string Scenario(Scenario scenario) =>
        new JsonText()
            .Add("name", scenario.Name)
            .Add("demand", scenario.Demand)
            .Add("mix", scenario.Mix)
            .Add("horizon", scenario.Horizon)
            .OnOneRow();

    private static string Station(StationSite site) => new JsonText().AddRules(site, StationSite.Rules).OnOneRow();

    private static string Task(WorkTask task) => new JsonText().AddRules(task, WorkTask.Rules).OnOneRow();
}
