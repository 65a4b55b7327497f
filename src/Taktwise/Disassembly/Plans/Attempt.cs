namespace Taktwise.Disassembly;

/// <summary>A task that was done, or that failed. What is left out is taken from the best plan.</summary>
/// <param name="Task">The task's id.</param>
public sealed record Attempt(string Task)
{
    /// <summary>Whether it was the destructive way.</summary>
    public bool? Destructive { get; init; }

    /// <summary>The position at which it happened.</summary>
    public int? Station { get; init; }

    /// <summary>Its time as the line gives it, where listed sequences give it several.</summary>
    public decimal? Time { get; init; }
}
