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

    public SolveResult Solve(Line line, double share, bool polish = true, bool explain = true) => Balancer.Solve(
        line,
        options with { TimeLimit = Share(share), Polish = polish && options.Polish, Progress = null, Method = explain ? options.Method : new Unexplained(options.Method) },
        cancellation);

    /// <summary>Solves several lines in turn. Those left unproved get a second try if the others leave them more time than they had.</summary>
    public SolveResult[] SolveAll(Line[] lines, bool polish)
    {
        SolveResult[] results = [.. lines.Select((line, k) => Solve(line, 1.0 / (lines.Length - k), polish))];
        var open = Enumerable.Range(0, lines.Length).Where(k => results[k].Status is SolveStatus.Feasible or SolveStatus.Unknown).ToList();
        foreach (var (turn, k) in open.Index())
        {
            var share = 1.0 / (open.Count - turn);
            if (!IsOver && Share(share) > results[k].Elapsed && Solve(lines[k], share, polish) is var again && (!results[k].HasBalance || again.Value <= results[k].Value))
                results[k] = again;
        }

        return results;
    }

    private TimeSpan Share(double share) =>
        TimeSpan.FromSeconds(Math.Clamp(options.TimeLimit.TotalSeconds - Elapsed.TotalSeconds, 0, 1e9) * share);

    /// <summary>A method that spends no time on why a line is infeasible, for trials that nobody reads.</summary>
    private sealed class Unexplained(Method method) : Method
    {
        public override string Name => method.Name;

        internal override void Search(Run run) => method.Search(run);

        internal override void FindAny(Run run)
        {
        }
    }
}
