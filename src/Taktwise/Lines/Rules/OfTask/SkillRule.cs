namespace Taktwise;

/// <summary>
/// The skill that a task calls for. Its clauses say who can do a task, so they cover <see cref="CannotRule"/> too.
/// </summary>
internal sealed class SkillRule() : TextRule<WorkTask>("skill")
{
    public override string Title => "skill";

    public override string Help => "What a worker must be able to do. It binds only if the line lists its workers.";

    public override string? Of(WorkTask owner) => owner.Skill;

    public override WorkTask With(WorkTask owner, string? value) => owner with { Skill = value };

    public override bool Binds(Line line) => line.Workers.Count > 0 && IsSet(line);

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Tasks that call for a skill", Binds(line) ? line.Tasks.Count(IsSetOn) : 0);

    public override IEnumerable<Clause> Clauses(Line line)
    {
        for (var index = 0; index < line.Tasks.Count && line.Workers.Count > 0; index++)
        {
            var task = line.Tasks[index];
            var able = line.Workers.Where(worker => worker.Can(task)).ToList();
            if (able.Count == line.Workers.Count)
                continue;
            var who =
                2 * able.Count <= line.Workers.Count + 1
                    ? $"only {Wording.People(able)} can"
                    : $"{Wording.People(line.Workers.Where(worker => !worker.Can(task)))} cannot";
            yield return new(this, index, ClauseReach.Task, $"{who} do {Wording.Tasks([task])}");
        }
    }

    public override Line Relax(Line line, Func<int, bool> keeps)
    {
        if (line.Workers.Count == 0)
            return line;
        var kept = line.Tasks.Where((_, index) => keeps(index)).Select(task => task.Id).ToHashSet();
        return TaskClauses
            .Relax(line, keeps, task => With(task, null))
            .WithEachWorker(worker => worker with { Cannot = [.. worker.Cannot.Where(kept.Contains)] });
    }

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        var workers = check.Line.Workers;
        if (owner.Skill is not null && string.IsNullOrWhiteSpace(owner.Skill))
        {
            check.Fault(
                FaultCode.MissingValue,
                Key,
                $"Task {owner.Id:task} calls for a skill that has no name. Name it or remove it.",
                index
            );
        }
        else if (workers.Count > 0 && !workers.Any(worker => worker.Can(owner)))
        {
            check.Fault(FaultCode.NobodyCan, Key, NobodyCan(check, owner), index);
        }
    }

    private static Sentence NobodyCan(Validation check, WorkTask task)
    {
        var skills = check.Line.Workers.SelectMany(worker => worker.Skills);
        if (task.Skill is { } skill && !skills.Contains(skill))
        {
            return Sentence.Of(
                $"Task {task.Id:task} calls for the skill \"{skill:given}\", which no worker has."
                    + $"{check.Suggest(skill, skills)} Give it to someone, or take it off the task."
            );
        }

        var who = task.Skill is null ? "every worker" : $"everyone with the skill \"{task.Skill}\"";
        return Sentence.Of($"Nobody can do task {task.Id:task}: {who} is barred from it. Let someone do it.");
    }
}
