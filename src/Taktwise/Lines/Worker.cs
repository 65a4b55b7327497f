using System.Collections.ObjectModel;

namespace Taktwise;

/// <summary>A particular person, who takes at most one station.</summary>
/// <param name="Id">The text by which results name the worker.</param>
public sealed record Worker(string Id)
{
    /// <summary>What the worker is called in reports.</summary>
    public string? Name { get; init; }

    /// <summary>A task that is not in <see cref="Times"/> takes its time divided by this.</summary>
    public decimal Pace { get; init; } = 1;

    /// <summary>The worker may do a task with a <see cref="WorkTask.Skill"/> only if it is among these.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>The worker's own times, by task id. The task's frequency multiplies them.</summary>
    public IReadOnlyDictionary<string, TaskTime> Times { get; init; } = ReadOnlyDictionary<string, TaskTime>.Empty;

    /// <summary>The ids of the tasks that the worker never gets.</summary>
    public IReadOnlyList<string> Cannot { get; init; } = [];

    /// <summary>Whether the worker is away, and so takes no station.</summary>
    public bool Absent { get; init; }

    /// <summary>The position, from 1, that the worker is pinned to. Unless absent, the worker has a task there.</summary>
    public int? Station { get; init; }

    /// <summary>On a sided line, the side of <see cref="Station"/> that the worker is pinned to. Absent for any.</summary>
    public string? Side { get; init; }

    /// <summary>The position at which the worker stands today. It does not bind the solver.</summary>
    public int? CurrentStation { get; init; }

    /// <summary>The rule of each property, in the order of the line file's keys.</summary>
    internal static Rule<Worker>[] Rules { get; } =
    [
        new WorkerIdRule(),
        new WorkerNameRule(),
        new PaceRule(),
        new SkillsRule(),
        new OwnTimesRule(),
        new CannotRule(),
        new AbsentRule(),
        new PinnedStationRule(),
        new PinnedSideRule(),
        new WorkerStationRule(),
    ];

    /// <summary>The name, or else the id.</summary>
    internal string Label => Name is { Length: > 0 } name ? name : Id;

    internal bool Can(WorkTask task) =>
        (task.Skill is null || Skills.Contains(task.Skill)) && !Cannot.Contains(task.Id);

    /// <summary>The task with the worker's own time, if there is one. <see cref="PaceOn"/> divides its times.</summary>
    internal WorkTask Timed(WorkTask task) => Times.TryGetValue(task.Id, out var own) ? task with { Time = own } : task;

    internal decimal PaceOn(WorkTask task) => Times.ContainsKey(task.Id) ? 1 : Pace;
}
