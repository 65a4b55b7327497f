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
}
