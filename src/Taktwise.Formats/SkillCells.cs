namespace Taktwise.Formats;

/// <summary>What the cells of a skills matrix hold. In each, an empty cell means that the worker cannot.</summary>
public enum SkillCells
{
    /// <summary>Any mark, or any number above 0, means that the worker can.</summary>
    Ticks,

    /// <summary>The worker can from <see cref="ReadOptions.MinimumLevel"/> up.</summary>
    Levels,

    /// <summary>The worker's efficiency: at 80%, a task takes its time divided by 0.8.</summary>
    Percentages,

    /// <summary>The worker's own time for the task.</summary>
    Times,
}
