namespace Taktwise;

/// <summary>Starts a search on a thread of its own, so that it does not hold one of the pool's for seconds.</summary>
internal static class LongRunning
{
    // The search heeds its token itself, and answers with the best so far. A cancelled task would lose that.
    public static Task<T> Start<T>(Func<T> search) =>
        Task.Factory.StartNew(search, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
