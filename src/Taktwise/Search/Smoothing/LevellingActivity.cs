namespace Taktwise.Search;

/// <summary>Anneals the best equal-piles balance again and again, each time for longer.</summary>
internal sealed class LevellingActivity(Run run, Problem problem) : Activity
{
    private const int StepsPerMove = 12;
    private const long MostMoves = 4_000_000;

    private readonly SplitMix random = new(run.Settings.Seed);
    private long moves = 50L * problem.Count;

    // The passes prove small lines by themselves.
    public override double Share => problem is { IsPlain: true, Count: < 100 } ? 0.1 : 1;

    public override long Work()
    {
        var leveller = new Leveller(problem, run.Standing.Best!, random);
        leveller.Anneal(moves, heat: 3 * Math.Pow(random.Unit(), 2), () => run.IsOver);
        if (leveller.Result() is var result && run.Keeps(result))
            run.Offer(result);
        var steps = moves * StepsPerMove;
        moves = Math.Min(MostMoves, moves * 3 / 2);
        return steps;
    }
}
