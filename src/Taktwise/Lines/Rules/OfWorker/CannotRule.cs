namespace Taktwise;

/// <summary>The tasks that a worker never gets. <see cref="SkillRule"/> blames and relaxes them, task by task.</summary>
internal sealed class CannotRule() : NamesRule<Worker>("cannot")
{
    public override string Help => "The tasks that the worker never gets.";

    public override IReadOnlyList<string> Of(Worker owner) => owner.Cannot;

    public override Worker With(Worker owner, IReadOnlyList<string> value) => owner with { Cannot = value };

    public override string? Show(Worker owner) => IsSetOn(owner) ? $"not {Shown.Set(owner.Cannot)}" : null;

    public override Line FollowTasks(Line line, Func<string, string?> idOf) =>
        line.WithEachWorker(worker => With(worker, [.. worker.Cannot.Select(idOf).OfType<string>()]));

    public override void Validate(Validation check, Worker owner, int index)
    {
        foreach (var id in owner.Cannot.Where(id => !check.IndexOf.ContainsKey(id)))
        {
            check.WorkerFault(
                FaultCode.UnknownTask,
                Key,
                index,
                $"Worker {owner.Id:worker} cannot do task \"{id:task}\", which is not among the tasks."
                    + $"{check.Suggest(id, check.IndexOf.Keys)}"
            );
        }
    }
}
