namespace Taktwise.Planning;

/// <summary>The moves that turn today's assignment into a balance that keeps every rule.</summary>
public sealed class RebalanceResult
{
    internal RebalanceResult() { }

    /// <summary>
    /// Optimal when the moves are proved fewest, and any cycle time or headcount that was minimised is proved too.
    /// </summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Today's assignment, measured against the new target.</summary>
    public Balance Today { get; internal init; } = null!;

    /// <summary>The new balance, if one was found.</summary>
    public Balance? Balance { get; internal init; }

    /// <summary>The tasks that change station, in the order of the new balance.</summary>
    public IReadOnlyList<Move> Moves { get; internal init; } = [];

    /// <summary>The workers who take another station, or one where they had none.</summary>
    public IReadOnlyList<WorkerMove> WorkerMoves { get; internal init; } = [];

    /// <summary>
    /// On a line with workers, the share of today's output that the new balance loses. Output beyond the takt does not
    /// count.
    /// </summary>
    public double? OutputLost { get; internal init; }

    /// <summary>A proved lower limit on the moves, of tasks and workers, of any balance that meets the same target.</summary>
    public int MovesBound { get; internal init; }

    /// <summary>
    /// The shortest cycle that was found for the headcount, where <see cref="RebalanceOptions.CycleTolerance"/> applied
    /// to it.
    /// </summary>
    public decimal? ShortestCycleTime { get; internal init; }

    /// <summary>For each position of the new balance that exists today, its number today.</summary>
    public IReadOnlyDictionary<int, int> FormerPositions { get; internal init; } = null!;

    /// <summary>Why there is no balance.</summary>
    public string? Reason { get; internal init; }

    /// <inheritdoc cref="SolveResult.Nearest"/>
    public Balance? Nearest { get; internal init; }

    /// <inheritdoc cref="SolveResult.WaysOut"/>
    public IReadOnlyList<WayOut> WaysOut { get; internal init; } = [];

    internal int AllMoves => Moves.Count + WorkerMoves.Count;

    /// <summary>What was minimised before the moves, if anything.</summary>
    internal Objective? First { get; init; }

    internal bool IsFirstProved { get; init; }

    /// <summary>The tolerance that applied; 0 if none did.</summary>
    internal decimal Tolerance { get; init; }

    /// <summary>The headcount of a fresh balance, where moves came first.</summary>
    internal int? FewestOperators { get; init; }
}

/// <summary>One task that changes station.</summary>
public sealed class Move
{
    internal Move(WorkTask task, Station? from, Station to)
    {
        Task = task;
        From = from;
        To = to;
    }

    /// <summary>The task.</summary>
    public WorkTask Task { get; }

    /// <summary>Its station in today's assignment; null for a task that has none.</summary>
    public Station? From { get; }

    /// <summary>Its station in the new balance.</summary>
    public Station To { get; }
}
