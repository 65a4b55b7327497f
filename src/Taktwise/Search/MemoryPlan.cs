namespace Taktwise.Search;

/// <summary>Shares the memory limit among the searches.</summary>
internal sealed class MemoryPlan
{
    private const long Runtime = 96L << 20;
    private const long Least = 4L << 20;

    private readonly long bytes;
    private readonly int threads;
    private long released;

    public MemoryPlan(SearchSettings settings, Problem problem)
    {
        // A third is kept back for what the searches have let go and the collector has not yet taken.
        bytes = Math.Max(Least, settings.MemoryLimit - Runtime - (32L * problem.Count * problem.Words)) / 3 * 2;
        threads = settings.Threads;
    }

    /// <summary>For both directions of one exact search.</summary>
    public long ForProof(bool isBold) => bytes / (isBold ? 5 : 2);

    /// <summary>For one beam, of which each thread may have one.</summary>
    public long ForBeam => bytes / 4 / threads;

    /// <summary>
    /// Notes that a search has been dropped. The collector does not know the limit, so it has to be told when to run.
    /// </summary>
    public void Release(long held)
    {
        if (Interlocked.Add(ref released, held) < bytes / 4)
            return;
        Interlocked.Exchange(ref released, 0);
        GC.Collect();
    }
}
