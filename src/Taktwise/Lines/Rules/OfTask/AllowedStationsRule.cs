namespace Taktwise;

/// <summary>The positions that a task may take.</summary>
internal sealed class AllowedStationsRule() : Rule<WorkTask>("stations")
{
    public override string Title => "positions";

    public override string Name => "a task's allowed stations";

    public override string Help => "The positions that the task may take, as in 1, 3-5. Empty for any.";

    public override bool IsSetOn(WorkTask owner) => owner.Stations.Count > 0;

    public override string? Show(WorkTask owner) => string.Join(", ", owner.Stations.Order());

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models)
    {
        var lists = models.All.Where(IsSetOn).Select(task => task.Stations.AsEnumerable()).ToList();
        int[] common = lists.Count > 0 ? [.. lists.Aggregate((a, b) => a.Intersect(b))] : [];
        if (lists.Count > 0 && common.Length == 0)
        {
            models.Fault(
                FaultCode.ModelsDisagree,
                $"The models allow task {merged.Id:task} no position in common. Give it one."
            );
        }

        return merged with
        {
            Stations = common,
        };
    }

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Tasks tied to positions", line.Tasks.Count(IsSetOn));

    public override IEnumerable<Clause> Clauses(Line line) =>
        TaskClauses.Of(this, line, task => IsSetOn(task) ? $"is at {Wording.Positions(task.Stations)}" : null);

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        TaskClauses.Relax(line, keeps, task => task with { Stations = [] });

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        var last = check.Line.Stations.Count > 0 ? check.Line.Stations.Count : Limits.Position;
        foreach (var position in owner.Stations)
        {
            if (position < 1 || position > last)
            {
                check.Fault(
                    FaultCode.UnknownPosition,
                    Key,
                    $"Task {owner.Id:task} is allowed at position {position:position}, "
                        + $"but positions run from 1 to {Limits.Shown(last)}.",
                    index
                );
            }
        }
    }
}
