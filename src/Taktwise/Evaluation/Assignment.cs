namespace Taktwise;

/// <summary>
/// Who does what, before anyone has checked it. The evaluator derives replicas, loads and start times.
/// </summary>
internal sealed record Assignment(IReadOnlyList<AssignedStation> Stations);

/// <summary>The tasks of one station, in working order.</summary>
/// <param name="Position">From 1.</param>
/// <param name="Side">The index in <see cref="Line.SideNames"/>; 0 on lines without sides.</param>
/// <param name="Tasks">On a U line, the front leg's tasks and then the back leg's.</param>
internal sealed record AssignedStation(int Position, int Side, IReadOnlyList<AssignedTask> Tasks)
{
    /// <summary>Indexes in <see cref="Line.Workers"/>, one for each replica. Empty on a line without workers.</summary>
    public IReadOnlyList<int> Workers { get; init; } = [];

    /// <summary>It counts only on a line with <see cref="Line.MaxReplicas"/> and without workers.</summary>
    public int Replicas { get; init; } = 1;
}

/// <summary>A task, by its index in <see cref="Line.Tasks"/>.</summary>
internal readonly record struct AssignedTask(int Task, Leg Leg = Leg.Front);
