using System.Runtime.ExceptionServices;

namespace Taktwise.Search;

/// <summary>Gives another method a thread once the engine has had a fair try at a small line with rules.</summary>
internal sealed class SecondProver(Run run, Action<Run> prover) : Activity, IDisposable
{
    private const int MostJobs = 40;
    private const int TurnsBeforeStart = 400;

    private int turns;
    private Run? aside;
    private Thread? thread;
    private Standing? told;
    private volatile ExceptionDispatchInfo? failure;

    public override double Share => 1;

    public override bool HoldsThread => thread?.IsAlive == true;

    public static bool Suits(Problem problem) => !problem.IsPlain && problem.Count <= MostJobs;

    public override long Work()
    {
        failure?.Throw();
        if (aside is not null && run.Settings.Threads > 1)
            Collect(aside.Standing);
        if (++turns != TurnsBeforeStart)
            return 0;
        var own = aside = run.Aside(run.Line);
        if (run.Standing.Best is { } best)
            own.Offer(best.Assignment);
        own.RaiseBound(run.Standing.Bound);
        if (run.Settings.Threads > 1)
        {
            thread = SliceScheduler.Start(() => prover(own), error => failure = error);
            return 0;
        }

        // What a search finds before a clock stops it varies, so with one thread only a finished proof is taken at
        // once.
        own.StopAt(run.TimeLeft / 2);
        prover(own);
        if (own.Standing.IsProved)
            Collect(own.Standing);
        return 0;
    }

    public void Dispose()
    {
        if (aside is null)
            return;
        aside.StopAt(TimeSpan.Zero);
        thread?.Join();
        if (!run.Standing.IsProved)
            Collect(aside.Standing);
        aside.Dispose();
    }

    private void Collect(Standing standing)
    {
        if (ReferenceEquals(standing, told))
            return;
        told = standing;
        if (standing.Best is { } best)
            run.Offer(best.Assignment);
        if (standing.IsInfeasible)
            run.ProveInfeasible();
        else
            run.RaiseBound(standing.Bound);
    }
}
