using System.Diagnostics;

namespace Taktwise.Planning;

/// <summary>One time limit, shared out among several searches. What one leaves unused goes to the later ones.</summary>
internal sealed class Budget(SolveOptions options, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public SolveOptions Options => options;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public bool IsOver => cancellation.IsCancellationRequested || Elapsed >= options.TimeLimit;

    /// <summary>A budget of this share of the time that is left.</summary>
    public Budget Part(double share) => new(options with { TimeLimit = Share(share) }, cancellation);

    public SolveResult Solve(Line line, double share, bool polish = true) =>
        Balancer.Solve(line, options with { TimeLimit = Share(share), Polish = polish && options.Polish, Progress = null }, cancellation);

    private TimeSpan Share(double share) =>
        TimeSpan.FromSeconds(Math.Clamp(options.TimeLimit.TotalSeconds - Elapsed.TotalSeconds, 0, 1e9) * share);
}
