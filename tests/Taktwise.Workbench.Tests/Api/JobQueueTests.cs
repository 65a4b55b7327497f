using Microsoft.Extensions.Logging.Abstractions;
using Taktwise.Workbench.Api;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Tests.Api;

public sealed class JobQueueTests : IDisposable
{
    private readonly JobQueue queue = new(NullLogger<JobQueue>.Instance);

    public void Dispose() => queue.Dispose();

    [Theory]
    [InlineData(0, JobQueue.MostKept)]
    [InlineData(JobQueue.MostKeptBytes / 4, 4)]
    public async Task The_result_asked_for_longest_ago_makes_way_but_not_for_another_kind(long size, int kept)
    {
        var (plan, polled, unpolled) = (
            await Run(new Made("plans")),
            await Run(new Made("solves") { Size = size }),
            await Run(new Made("solves") { Size = size })
        );
        queue.Find("solves", polled.Id);

        for (var more = 0; more < kept; more++)
            await Run(new Made("solves") { Size = size });

        Assert.Equal(404, Assert.Throws<Refusal>(() => queue.Find("solves", unpolled.Id)).Status);
        Assert.Same(polled, queue.Find("solves", polled.Id));
        Assert.Same(plan, queue.Find("plans", plan.Id));
    }

    [Fact]
    public async Task A_job_that_throws_fails_alone()
    {
        var (broken, next) = (
            await Run(new Made("solves", () => throw new InvalidOperationException())),
            await Run(new Made("solves"))
        );

        Assert.Contains("\"status\": 500", broken.ToJson());
        Assert.Contains("finished", next.ToJson());
    }

    private async Task<ApiJob> Run(ApiJob job)
    {
        queue.Add(job);
        await job.Ended;
        return job;
    }

    private sealed class Made(string collection, Func<string> search = null) : ApiJob(collection)
    {
        protected override string Search(CancellationToken cancellation) => search?.Invoke() ?? "{}";
    }
}
