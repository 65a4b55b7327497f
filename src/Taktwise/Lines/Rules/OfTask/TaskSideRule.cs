namespace Taktwise;

/// <summary>The side of a sided line that a task must be done on.</summary>
internal sealed class TaskSideRule() : TextRule<WorkTask>("side")
{
    public override string Title => "side";

    public override string Help => "On a sided line: left, right, or one of the line's sides. Empty for any.";

    public override string? Of(WorkTask owner) => owner.Side;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Side = value };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Tasks tied to a side", line.IsSided ? line.Tasks.Count(IsSetOn) : 0);

    public override IEnumerable<Clause> Clauses(Line line) =>
        line.IsSided ? TaskClauses.Of(this, line, task => IsSetOn(task) ? $"is on the {task.Side} side" : null) : [];

    public override Line Relax(Line line, Func<int, bool> keeps) =>
        TaskClauses.Relax(line, keeps, task => With(task, null));

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        var line = check.Line;
        if (line.IsSided && owner.Side is { } side && !line.SideNames.Contains(side))
        {
            check.Fault(
                FaultCode.UnknownSide,
                Key,
                $"Task {owner.Id:task} has the side \"{side:given}\", "
                    + $"but the line's sides are {Wording.List(line.SideNames)}.{check.Suggest(side, line.SideNames)}",
                index
            );
        }
    }
}
