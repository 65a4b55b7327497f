namespace Taktwise.Search;

/// <summary>
/// Solves the packing relaxation of the next target's trial, and then of states that the exact search is working on.
/// A packing bound that refutes one state usually refutes many like it.
/// </summary>
internal sealed class ColumnGenerationActivity(Goal goal) : Activity
{
    private const int MostJobsOneByOne = 400;

    private Trial? trial;
    private ColumnGeneration? relaxation;
    private bool isBySize;
    private bool isAtRoot;
    private int taught;
    private int turns;

    // The share of recent states that it refuted.
    private double yield = 1;

    public override double Share => isAtRoot ? (goal.Problem.IsPlain ? 0.3 : goal.Problem.Setups is null ? 1 : 3) : 0.02 + (8 * yield);

    public override long Work()
    {
        if (goal.Run.Standing.Best is null && ++turns < goal.Problem.Count / 10)
            return 0;
        long steps = 0;
        while (steps < Slice && (relaxation is { IsFinished: false } || TakeNext()))
            steps += Advance(relaxation!);
        return steps;
    }

    private long Advance(ColumnGeneration current)
    {
        var before = current.Steps;
        current.Advance(Slice);

        // Each packing bound slows every search a little, so an unfinished one is passed on only when it gains an
        // operator.
        if (
            current.Best is { } packingBound
            && (
                current.IsFinished
                || (isAtRoot && packingBound.Operators > Math.Max(taught, trial!.PackingBounds.Bound) + 1e-6)
            )
        )
        {
            taught = (int)Math.Ceiling(packingBound.Operators);
            goal.Learn(trial!, packingBound);
        }

        if (isAtRoot && !isBySize && goal.Problem.Setups is not null && current.RecentPrices is { } prices)
            goal.Problem.GuidePrices = prices;
        if (current.IsFinished && !isAtRoot)
            yield = (0.9 * yield) + (current.Best is null ? 0 : 0.1);
        if (current.HasGivenUp)
            relaxation = isAtRoot && !isBySize ? Begin(bySize: true) : null;
        return current.Steps - before + (10L * goal.Problem.Count);
    }

    private bool TakeNext()
    {
        var next = goal.Next;
        if (next.Trial != trial)
        {
            trial = next.Trial;
            relaxation = trial.IsHopeless ? null : Begin(bySize: trial.Problem.Count > MostJobsOneByOne);
            return relaxation is not null;
        }

        if (relaxation is null || isBySize || next.TakeSample() is not var (placed, operators))
            return false;
        isAtRoot = false;
        relaxation.Question(placed, operators);
        return true;
    }

    private ColumnGeneration? Begin(bool bySize)
    {
        isBySize = bySize;
        isAtRoot = true;
        taught = 0;
        return !bySize ? new ColumnGeneration(trial!, new StationPricer(trial!))
            : trial!.Problem.ReplicaLevels.Length == 1 ? new ColumnGeneration(trial, new SizePricer(trial))
            : null;
    }
}
