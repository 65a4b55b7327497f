namespace Taktwise.Planning;

/// <summary>Where a task is done. In a list of places, the tasks of one station come in working order.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Position">The place along the line, from 1.</param>
public sealed record TaskPlace(string Task, int Position)
{
    /// <summary>The side, on a sided line. When absent, one is chosen that suits the rules.</summary>
    public string? Side { get; init; }

    /// <summary>The leg, on a U line. When absent, the front leg wherever precedence allows it.</summary>
    public Leg? Leg { get; init; }

    /// <summary>
    /// The ids of workers at the task's station. A station has those that any of its places names.
    /// Where none does, it gets whoever stands there today, or else whoever suits it best.
    /// </summary>
    public IReadOnlyList<string> Workers { get; init; } = [];

    /// <summary>
    /// The replicas of the task's station, on a line with <see cref="Line.MaxReplicas"/>.
    /// A station has the most that any of its places gives, or else one.
    /// </summary>
    public int? Replicas { get; init; }

    /// <summary>Whether both put the same task in the same place, with the same people.</summary>
    public bool Equals(TaskPlace? other) =>
        other is not null
        && (Task, Position, Side, Leg, Replicas) == (other.Task, other.Position, other.Side, other.Leg, other.Replicas)
        && Workers.SequenceEqual(other.Workers);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Task, Position, Side, Leg);
}
