namespace Taktwise;

/// <summary>The people who man the line. Each has the rules of <see cref="Worker.Rules"/>.</summary>
internal sealed class WorkersRule() : Rule<Line>("workers")
{
    public override RuleForm Form => RuleForm.People;

    public override bool IsSetOn(Line owner) => owner.Workers.Count > 0;

    public override string? Show(Line owner) =>
        IsSetOn(owner) ? Shown.Set(owner.Workers.Select(worker => $"({Show(worker)})")) : null;

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        owner.Workers.Select(worker => ($"Worker {worker.Id}", (string?)Show(worker)));

    /// <summary>Workers with one id are one worker.</summary>
    public override Line Merge(Line merged, Merging<Line> models)
    {
        var namesakes = models
            .Versions.SelectMany(entry => entry.Version.Workers, (entry, worker) => (entry.Model, Worker: worker))
            .GroupBy(entry => entry.Worker.Id);
        var workers = namesakes.Select(same => models.Of<Worker>([.. same]).Merge(new(same.Key), Worker.Rules));
        return merged with { Workers = [.. workers.Select(worker => WithOwnTimes(worker, models))] };
    }

    public override IEnumerable<RuleFact> Facts(Line line) =>
        IsSet(line) ? [new("Workers present", Wording.Number(line.Present))] : [];

    public override string? Premise(Line line) =>
        IsSet(line) ? $"with the {Wording.Count(line.Present, "worker")} present" : null;

    public override void Validate(Validation check)
    {
        for (var k = 0; k < check.Line.Workers.Count; k++)
        {
            foreach (var rule in Worker.Rules)
                rule.Validate(check, check.Line.Workers[k], k);
        }
    }

    private static string Show(Worker worker) => Shown.Phrase(Worker.Rules.Select(rule => rule.Show(worker)));

    // An own time must cover every model that has the task, so the others get theirs from the pace.
    private static Worker WithOwnTimes(Worker merged, Merging<Line> models)
    {
        var versions = models
            .Versions.Select(entry =>
                (
                    Model: entry.Model.Id,
                    entry.Version.Tasks,
                    Worker: entry.Version.Workers.FirstOrDefault(worker => worker.Id == merged.Id) ?? merged
                )
            )
            .ToList();
        var times = versions
            .SelectMany(version => version.Worker.Times.Keys)
            .Distinct()
            .ToDictionary(id => id, _ => new Dictionary<string, decimal>());
        foreach (var (model, tasks, worker) in versions)
        {
            foreach (var task in tasks.Where(task => times.ContainsKey(task.Id)))
            {
                var time = worker.Timed(task).Time.Longest / worker.PaceOn(task);
                times[task.Id][model] = Math.Round(time, Limits.Decimals, MidpointRounding.ToPositiveInfinity);
            }
        }

        return merged with
        {
            Times = times.ToDictionary(entry => entry.Key, entry => new TaskTime(entry.Value)),
        };
    }
}
