namespace Taktwise;

/// <summary>The options of a solve that its searches read. The public options describe each.</summary>
internal sealed record SearchSettings(TimeSpan TimeLimit, int Threads, int Seed, bool Polish, long MemoryLimit)
{
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Whether a line without a balance is worth a reason, ways out and a nearest assignment.</summary>
    public bool Explains { get; init; }
}
