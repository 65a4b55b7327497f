namespace Taktwise.Simulation;

/// <summary>What happens on the simulated line, and for how long it is watched.</summary>
public sealed record SimulationOptions
{
    /// <summary>The shape of the task times. Each has the task's time as its mean.</summary>
    public TimeDistribution Distribution { get; init; }

    /// <summary>
    /// For tasks with no <see cref="WorkTask.StandardDeviation"/>: the standard deviation as a share of the time.
    /// </summary>
    public double Variation { get; init; }

    /// <summary>
    /// Model ids, launched in this order again and again. When empty, each unit's model is drawn by demand.
    /// </summary>
    public IReadOnlyList<string> Sequence { get; init; } = [];

    /// <summary>
    /// Whether all units move on together once a cycle. A station that overruns then stops the whole line.
    /// </summary>
    public bool Paced { get; init; }

    /// <summary>The units that can wait between two stations of a line that is not paced. The default is 1.</summary>
    public int Buffer { get; init; } = 1;

    /// <summary>The tasks at which units are rejected.</summary>
    public IReadOnlyList<Reject> Rejects { get; init; } = [];

    /// <summary>The ways in which positions fail.</summary>
    public IReadOnlyList<Breakdown> Breakdowns { get; init; } = [];

    /// <summary>The finished units that each run measures. The default is 5,000.</summary>
    public int Units { get; init; } = 5000;

    /// <summary>The finished units that each run discards first. The default is 500.</summary>
    public int WarmUp { get; init; } = 500;

    /// <summary>The independent runs, at least 2. The default is 10.</summary>
    public int Replications { get; init; } = 10;

    /// <summary>The same seed gives the same result.</summary>
    public int Seed { get; init; } = 1;
}

/// <summary>The shape of random task times.</summary>
public enum TimeDistribution
{
    /// <summary>Normal; a negative draw counts as 0.</summary>
    Normal,

    /// <summary>Lognormal: never negative, with a long tail of slow units.</summary>
    Lognormal,

    /// <summary>Symmetric triangular; a negative draw counts as 0.</summary>
    Triangular,

    /// <summary>Exponential: the standard deviation is the mean, whatever the task says.</summary>
    Exponential,
}

/// <summary>A check that some units fail. They are reworked, and may fail again.</summary>
/// <param name="Task">The id of the task that finds the fault.</param>
/// <param name="Rate">The share of units that fail, from 0 to 0.9.</param>
public sealed record Reject(string Task, double Rate)
{
    /// <summary>
    /// The id of a task to whose station the unit returns. When absent, the checking station repeats its work.
    /// </summary>
    public string? BackTo { get; init; }
}

/// <summary>Failures during work, with exponential times between them and to repair.</summary>
/// <param name="MeanTimeBetween">The mean working time from one failure to the next, in the line's time unit.</param>
/// <param name="MeanRepairTime">The mean time that a failure lasts.</param>
public sealed record Breakdown(double MeanTimeBetween, double MeanRepairTime)
{
    /// <summary>The position that fails. When absent, every position does, each by itself.</summary>
    public int? Position { get; init; }
}
