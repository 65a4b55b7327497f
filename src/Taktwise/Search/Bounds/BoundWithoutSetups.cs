namespace Taktwise.Search;

/// <summary>
/// Solves the line without its set-ups, for ever longer while that is not proved. They only add time, so its bound holds
/// with them, and the searches are far quicker to prove it.
/// </summary>
internal sealed class BoundWithoutSetups(Run run) : Activity
{
    private const int Growth = 4;

    private long allowance = 2_000_000;
    private bool isDone;

    public override double Share => 0.3;

    public override long Work()
    {
        if (isDone || run.Standing.Best is not { } best)
            return 0;
        using var aside = run.Aside(run.Line.WithoutChangeovers(), threads: 1);
        aside.Offer(best.Assignment);
        long taken = 0;

        // A balance without set-ups that is within the bound shows that there is no more to learn.
        new Engine(aside).Search(steps =>
            (taken = steps) > allowance || run.IsOver || aside.Standing.Best!.Value <= run.Standing.Bound
        );
        run.RaiseBound(aside.Standing.Bound);
        isDone = aside.Standing.Best!.Value <= run.Standing.Bound;
        allowance *= Growth;
        return taken;
    }
}
