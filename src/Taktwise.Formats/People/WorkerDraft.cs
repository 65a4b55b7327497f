namespace Taktwise.Formats.People;

/// <summary>One worker while sheets are read: what they have said so far, and in which cells.</summary>
internal sealed class WorkerDraft(Worker worker)
{
    private const int TimeDecimals = 6;

    private readonly Dictionary<int, Ability> abilities = [];

    public Worker Worker { get; set; } = worker;

    /// <summary>Whether a sheet gave only a name, which serves as the id until another gives one.</summary>
    public bool LacksId { get; set; }

    /// <summary>By the worker's key in a line file, and for an own time by the task's id too.</summary>
    public Dictionary<(string Key, string? Task), FilePlace> Places { get; } = [];

    /// <summary>Whether a matrix of the file at hand has rated the worker.</summary>
    public bool IsRated => abilities.Count > 0;

    /// <summary>A task may be rated by several machines or sheets, of which the worst counts.</summary>
    public void Rate(int task, Ability ability) =>
        abilities[task] = !abilities.TryGetValue(task, out var other)
            ? ability
            : new(
                ability.Can && other.Can,
                new[] { ability.Efficiency, other.Efficiency }.Min(),
                ability.Time ?? other.Time
            );

    /// <summary>Turns the ratings so far into skills, barred tasks, own times and pace.</summary>
    /// <param name="tasks">The line's tasks.</param>
    /// <param name="grants">Whether being able to do the task with this index shows its skill.</param>
    public void Settle(IReadOnlyList<WorkTask> tasks, Func<int, bool> grants)
    {
        if (abilities.Count == 0)
            return;
        var all = Enumerable.Range(0, tasks.Count).ToList();
        bool IsUnable(int task) => abilities.TryGetValue(task, out var ability) && !ability.Can;
        var shown = all.Where(task => grants(task) && !IsUnable(task)).Select(task => tasks[task].Skill);
        var worker = Worker with { Skills = [.. Worker.Skills.Union(shown.OfType<string>())] };
        var barred = abilities.Keys.Where(IsUnable).Order().Select(task => tasks[task]);
        worker = worker with
        {
            Cannot =
            [
                .. worker.Cannot.Union(
                    barred
                        .Where(task => task.Skill is null || worker.Skills.Contains(task.Skill))
                        .Select(task => task.Id)
                ),
            ],
        };
        var (skills, cannot) = (worker.Skills.ToHashSet(), worker.Cannot.ToHashSet());
        Worker = Timed(
            worker,
            tasks,
            all.FindAll(task =>
                !cannot.Contains(tasks[task].Id) && (tasks[task].Skill is not { } skill || skills.Contains(skill))
            )
        );
        abilities.Clear();
    }

    private static TaskTime AtEfficiency(TaskTime time, decimal efficiency)
    {
        decimal Scaled(decimal amount) => Math.Round(Math.Clamp(amount, 0, Limits.Demand) / efficiency, TimeDecimals);
        return time.PerModel is { } each
            ? new TaskTime(each.ToDictionary(model => model.Key, model => Scaled(model.Value)))
            : Scaled(time.Longest);
    }

    // One efficiency for all that a worker does is a pace, which needs no rounding.
    private Worker Timed(Worker worker, IReadOnlyList<WorkTask> tasks, List<int> doable)
    {
        var efficiencies = doable
            .Select(task => abilities.GetValueOrDefault(task))
            .DistinctBy(each => (each.Efficiency, each.Time));
        var pace = efficiencies.ToList() is [{ Time: null } only] ? only.Efficiency : null;
        var times = worker.Times.ToDictionary();
        foreach (var task in doable)
        {
            var ability = abilities.GetValueOrDefault(task);
            if (pace is not null)
                times.Remove(tasks[task].Id);
            else if (ability.Time is { } time)
                times[tasks[task].Id] = time;
            else if (ability.Efficiency is { } efficiency)
                times[tasks[task].Id] = AtEfficiency(tasks[task].Time, efficiency);
        }

        return worker with
        {
            Times = times,
            Pace = pace ?? worker.Pace,
        };
    }
}
