using Microsoft.Extensions.Logging;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Api;

/// <summary>Runs jobs one at a time, in the order of their coming, and keeps the latest results in memory.</summary>
internal sealed class JobQueue(ILogger<JobQueue> log) : IDisposable
{
    public const int MostWaiting = 16;

    /// <summary>
    /// Counted for each kind of job, so that many solves cannot push out a plan that a line is running on.
    /// </summary>
    public const int MostKept = 100;

    public const long MostKeptBytes = 2L * Limits.FileBytes;

    public const int MostSeconds = 3600;

    private readonly Lock gate = new();

    // The one that was asked for longest ago comes first.
    private readonly List<ApiJob> known = [];
    private readonly List<ApiJob> unfinished = [];
    private bool isWorking;

    public void Add(ApiJob job)
    {
        lock (gate)
        {
            unfinished.RemoveAll(each => each.Ended.IsCompleted);
            if (unfinished.Count > MostWaiting)
                throw new Refusal(
                    429,
                    $"The queue is full: one search is running and {MostWaiting} are waiting. "
                        + $"Try again later, or cancel one."
                )
                {
                    RetryAfter = 5,
                };
            Trim(job.Collection);
            known.Add(job);
            unfinished.Add(job);
            if (!isWorking)
                new Thread(Work) { IsBackground = true, Name = "API jobs" }.UnsafeStart();
            isWorking = true;
        }
    }

    public ApiJob Find(string collection, string id)
    {
        lock (gate)
        {
            var job = known.Find(each => each.Id == id && each.Collection == collection)
                ?? throw new Refusal(
                    404,
                    "There is no such job. "
                        + "It may have been deleted, made way for later ones, "
                        + "or ended with an earlier run of the server. Start it again."
                );
            known.Remove(job);
            known.Add(job);
            return job;
        }
    }

    public void Delete(ApiJob job)
    {
        job.Cancel();
        lock (gate)
            known.Remove(job);
    }

    public void Dispose()
    {
        lock (gate)
        {
            foreach (var job in Enumerable.Reverse(unfinished))
                job.Cancel();
        }
    }

    private void Trim(string collection)
    {
        var count = 0;
        var bytes = 0L;
        foreach (
            var job in known.Where(each => each.Collection == collection && each.Ended.IsCompleted).Reverse().ToList()
        )
        {
            if (++count > MostKept || (bytes += job.Size) > MostKeptBytes)
                known.Remove(job);
        }
    }

    private void Work()
    {
        while (Next() is { } job)
            job.Run(failure => Refusals.For(failure, log));
    }

    private ApiJob? Next()
    {
        lock (gate)
        {
            unfinished.RemoveAll(each => each.Ended.IsCompleted);
            isWorking = unfinished.Count > 0;
            return unfinished.FirstOrDefault();
        }
    }
}
