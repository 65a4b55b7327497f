namespace Taktwise;

/// <summary>The work. Each task has the rules of <see cref="WorkTask.Rules"/>.</summary>
internal sealed class TasksRule() : Rule<Line>("tasks")
{
    public override RuleForm Form => RuleForm.Tasks;

    public override bool IsSetOn(Line owner) => true;

    public override string? Show(Line owner) => Shown.Set(owner.Tasks.Select(task => task.Id));

    /// <summary>A comparison lists each task by itself.</summary>
    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) => [];

    /// <summary>Tasks with one id are one task.</summary>
    public override Line Merge(Line merged, Merging<Line> models) =>
        merged with
        {
            Tasks =
            [
                .. from entry in models.Versions
                from task in entry.Version.Tasks
                group (entry.Model, task) by task.Id into same
                select models.Of<WorkTask>([.. same]).Merge(new(same.Key, 0), WorkTask.Rules),
            ],
        };

    public override void Validate(Validation check)
    {
        var tasks = check.Line.Tasks;
        if (tasks.Count == 0)
            check.Fault(FaultCode.NoTasks, Key, $"The line has no tasks. Give each task an id and a time.");
        foreach (var rule in WorkTask.Rules)
        {
            for (var i = 0; i < tasks.Count; i++)
                rule.Validate(check, tasks[i], i);
        }
    }
}
