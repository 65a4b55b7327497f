namespace Taktwise;

/// <summary>
/// All that is said of one property of a line, a task or a position, outside the evaluator and the searches.
/// Formats, forms, reports and guards walk <see cref="LineRules.All"/>, and name no rule that they can treat by its
/// kind.
/// </summary>
/// <param name="key">The property's key in the line file.</param>
internal abstract class Rule(string key)
{
    public string Key => key;

    /// <summary>The key of the list whose entries have the property; null for one of the line itself.</summary>
    public abstract string? List { get; }

    /// <summary>Its name among all rules: <c>apart</c>, <c>tasks.needs</c>, <c>stations.speed</c>.</summary>
    public string Path => List is null ? Key : $"{List}.{Key}";

    /// <summary>The key in words, as a workbook has it: "Max equipment kinds".</summary>
    public string Label => field ??= char.ToUpperInvariant(Key[0]) + Codes.Words(Key, ' ')[1..];

    /// <summary>What reports and comparisons call it.</summary>
    public virtual string Title => Label;

    /// <summary>What a method that refuses it calls it.</summary>
    public virtual string Name => Key;

    /// <summary>What it means, for whoever fills it in.</summary>
    public virtual string Help => "";

    /// <summary>Where the workbench edits it.</summary>
    public virtual RuleForm Form =>
        List switch
        {
            "tasks" => RuleForm.Tasks,
            "workers" => RuleForm.People,
            _ => RuleForm.Rules,
        };

    /// <summary>Whether it only describes, so that no balance can break it and no method need know it.</summary>
    public virtual bool IsDescriptive => false;

    /// <summary>Whether the line states it. A format that cannot hold it must then refuse the line.</summary>
    public abstract bool IsSet(Line line);

    /// <summary>
    /// Whether it may rule out a balance of this line. A method that does not keep it must then refuse.
    /// </summary>
    public virtual bool Binds(Line line) => !IsDescriptive && IsSet(line);

    /// <summary>Notes its faults in the line as a whole.</summary>
    public virtual void Validate(Validation check) { }

    /// <summary>Notes the faults that can be sought only in a line without any other.</summary>
    public virtual void ValidateLast(Validation check) { }

    /// <summary>What the report lists among the rules that the balance keeps.</summary>
    public virtual IEnumerable<RuleFact> Facts(Line line) => [];

    /// <summary>
    /// The parts of it that an infeasible line may blame. Whatever gives any must also <see cref="Relax"/>.
    /// </summary>
    public virtual IEnumerable<Clause> Clauses(Line line) => [];

    /// <summary>The line with only those of its <see cref="Clauses"/> whose index is kept.</summary>
    public virtual Line Relax(Line line, Func<int, bool> keeps) => line;

    /// <summary>For a rule that is never relaxed: how it qualifies "These rules cannot all hold".</summary>
    public virtual string? Premise(Line line) => null;

    /// <summary>The line with the tasks that the rule names under their new ids. A null id is a deleted task.</summary>
    public virtual Line FollowTasks(Line line, Func<string, string?> idOf) => line;

    protected static IEnumerable<RuleFact> Counted(string name, int count) =>
        count == 0 ? [] : [new(name, Wording.Number(count))];
}
