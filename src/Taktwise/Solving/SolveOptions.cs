using Taktwise.Planning;

namespace Taktwise;

/// <summary>How to search. What to search for is part of the <see cref="Line"/>.</summary>
public sealed record SolveOptions
{
    /// <summary>When to stop and return the best balance so far. The default is 10 seconds.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>The threads to search on; by default, one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// With one thread, a solve that ends before its time limit gives the same balance for the same seed.
    /// </summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether to improve the secondary goals, such as even loads, after the main objective.</summary>
    public bool Polish { get; init; } = true;

    /// <summary>
    /// The bytes that the search may hold. Past them it goes on with less memory, and may prove less. The default is 2
    /// GB.
    /// </summary>
    public long MemoryLimit { get; init; } = 2L << 30;

    /// <summary>The method that balances the line.</summary>
    public Method Method { get; init; } = Method.Auto;

    /// <summary>
    /// A balance to start from. If it keeps every rule, the answer is never worse; if not, it is repaired.
    /// When absent, the tasks' <see cref="WorkTask.CurrentStation"/>. An empty list starts afresh.
    /// </summary>
    public IReadOnlyList<TaskPlace>? Start { get; init; }

    /// <summary>Told, on a search thread, whenever the best balance or the bound improves.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Whether a line without a balance is worth a reason, ways out and a nearest assignment. Trials that nobody reads
    /// are not.
    /// </summary>
    internal bool Explains { get; init; } = true;

    internal SearchSettings Settings =>
        new(TimeLimit, Threads, Seed, Polish, MemoryLimit) { Progress = Progress, Explains = Explains };
}
