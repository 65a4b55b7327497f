namespace Taktwise;

/// <summary>The equipment that a task uses.</summary>
internal sealed class NeedsRule() : NamesRule<WorkTask>("needs")
{
    public override string Title => "needs";

    public override string Help =>
        "What the task's position must have. It binds only if the Positions sheet is filled in.";

    public override IReadOnlyList<string> Of(WorkTask owner) => owner.Needs;

    public override WorkTask With(WorkTask owner, IReadOnlyList<string> value) => owner with { Needs = value };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Tasks that need equipment", line.Tasks.Count(IsSetOn));

    public override IEnumerable<Clause> Clauses(Line line) =>
        line is { Stations.Count: 0, MaxEquipmentKinds: null }
            ? []
            : TaskClauses.Of(this, line, task => IsSetOn(task) ? $"needs {Wording.List(task.Needs)}" : null);

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        TaskClauses.Relax(line, keeps, task => With(task, []));

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (owner.Needs.Any(string.IsNullOrWhiteSpace))
        {
            check.Fault(
                FaultCode.MissingValue,
                Key,
                $"Task {owner.Id:task} needs equipment that has no name. Name it or remove it.",
                index
            );
        }
    }
}
