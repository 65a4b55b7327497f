using System.Diagnostics;

namespace Taktwise.Planning;

/// <summary>One time limit, shared out among several searches. What one leaves unused goes to the later ones.</summary>
internal sealed class Budget(SolveOptions options, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public SolveOptions Options => options;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public double SecondsLeft => Share(1).TotalSeconds;

    public bool IsOver => cancellation.IsCancellationRequested || Elapsed >= options.TimeLimit;

    /// <summary>A budget of this share of the time that is left.</summary>
    public Budget Part(double share) => new(options with { TimeLimit = Share(share) }, cancellation);

    public SolveResult Solve(
        Line line,
        double share,
        bool polish = true,
        bool explain = true,
        IReadOnlyList<TaskPlace>? start = null
    ) =>
        Balancer.Solve(
            line,
            options with
            {
                TimeLimit = Share(share),
                Polish = polish && options.Polish,
                Progress = null,
                Explains = explain,
                Start = start ?? options.Start,
            },
            cancellation
        );

    /// <summary>
    /// Solves several lines in turn. Those left unproved get a second try if the others leave them more time than they
    /// had.
    /// </summary>
    public SolveResult[] SolveAll(Line[] lines, bool polish)
    {
        SolveResult[] results = [.. lines.Select((line, k) => Solve(line, 1.0 / (lines.Length - k), polish))];
        var open = Enumerable
            .Range(0, lines.Length)
            .Where(k => results[k].Status is SolveStatus.Feasible or SolveStatus.Unknown)
            .ToList();
        foreach (var (turn, k) in open.Index())
        {
            var share = 1.0 / (open.Count - turn);
            if (IsOver || Share(share) <= results[k].Elapsed)
                continue;
            var again = Solve(lines[k], share, polish, start: StartFrom(results[k].Found));
            if (!results[k].HasBalance || again.Value <= results[k].Value)
                results[k] = again;
        }

        return results;
    }

    /// <summary>The balance as a start, for a method that takes one.</summary>
    public IReadOnlyList<TaskPlace>? StartFrom(Balance? balance) =>
        balance is null || !options.Method.TakesStart ? null : Today.Places(balance);

    private TimeSpan Share(double share) =>
        TimeSpan.FromSeconds(Math.Clamp(options.TimeLimit.TotalSeconds - Elapsed.TotalSeconds, 0, 1e9) * share);
}
