namespace Taktwise;

/// <summary>A worker's own times for tasks.</summary>
internal sealed class OwnTimesRule() : Rule<Worker>("times")
{
    public override string Help => "The worker's own time for a task, in place of its time over the pace.";

    public override bool IsSetOn(Worker owner) => owner.Times.Count > 0;

    public override string? Show(Worker owner) =>
        Shown.Set(owner.Times.Select(entry => $"{entry.Key} in {Show(entry.Value)}"));

    /// <summary><see cref="WorkersRule"/> merges them, since that takes the tasks too.</summary>
    public override Worker Merge(Worker merged, Merging<Worker> models) => merged;

    public override Line FollowTasks(Line line, Func<string, string?> idOf) =>
        line.WithEachWorker(worker =>
        {
            var times = new Dictionary<string, TaskTime>();
            foreach (var (task, time) in worker.Times)
            {
                if (idOf(task) is { } id)
                    times[id] = time;
            }

            return worker with
            {
                Times = times,
            };
        });

    public override void Validate(Validation check, Worker owner, int index)
    {
        foreach (var (id, time) in owner.Times)
        {
            if (Fault(check, owner, id, time) is { } fault)
                check.WorkerFault(fault.Kind, Key, index, fault.Text);
        }
    }

    private static string? Show(TaskTime time) =>
        time.PerModel is { } each ? $"({Shown.Amounts(each)})" : Shown.Number(time.Longest);

    private static LineError? Fault(Validation check, Worker owner, string id, TaskTime time)
    {
        if (!check.IndexOf.TryGetValue(id, out var task))
        {
            return new(
                FaultCode.UnknownTask,
                $"Worker {owner.Id:worker} has a time for task \"{id:task}\", which is not among the tasks."
                    + $"{check.Suggest(id, check.IndexOf.Keys)}"
            );
        }

        if (time.PerModel?.Keys.FirstOrDefault(model => !check.Models.Contains(model)) is { } unknown)
        {
            return new(
                FaultCode.UnknownModel,
                $"Worker {owner.Id:worker} has a time for \"{unknown:model}\" on task {id:task}, "
                    + $"which is not among the line's models.{check.Suggest(unknown, check.Models)}"
            );
        }

        var frequency = Math.Clamp(check.Line.Tasks[task].Frequency ?? 1, 1, Limits.Frequency);
        foreach (var amount in time.PerModel?.Values ?? [time.Longest])
        {
            if (Validation.NumberFault(amount, most: Math.Floor(Limits.Time / frequency)) is { } fault)
                return new(fault.Kind, $"The time of worker {owner.Id:worker} for task {id:task} {fault.Text}");
        }

        return null;
    }
}
