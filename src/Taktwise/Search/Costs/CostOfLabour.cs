namespace Taktwise.Search;

/// <summary>
/// Seeks the fewest operators, for ever longer while that is not proved. This gives the first balance, the bound on
/// labour, and the proof where there is no balance.
/// </summary>
internal sealed class CostOfLabour(CostGoal goal, Func<bool> isEnough) : Activity
{
    private const int Growth = 3;

    private long allowance = 1_000_000;
    private bool isDone;

    public override double Share => 1;

    public override long Work()
    {
        if (isDone)
            return 0;
        var run = goal.Run;
        using var aside = run.Aside(run.Line with { Objective = Objective.Operators }, threads: 1);
        aside.Start = run.Start;
        if ((goal.Leanest ?? run.Standing.Best) is { } known)
            aside.Offer(known.Assignment);
        long taken = 0;
        new Engine(aside).Search(steps => (taken = steps) > allowance || run.IsOver || isEnough());
        goal.Learn(aside.Standing);
        isDone = aside.Standing.IsProved;
        allowance *= taken > allowance ? Growth : 1;
        return taken;
    }
}
