namespace Taktwise.Search;

/// <summary>Raises the bound by the relaxation of the whole line, in strides that shrink when one is not refuted.</summary>
internal sealed class CrewBounding(CrewGoal goal) : Activity
{
    private const int Rounds = 25;
    private const int MostFailures = 16;
    private const double FirstStep = 0.25;
    private const double StepDecay = 0.7;
    private const int Halvings = 14;

    private double stride = 0.02;
    private int failures;

    public override double Share => failures < MostFailures ? 2 : 0.001;

    public override long Work()
    {
        var standing = goal.Run.Standing;
        if (failures >= MostFailures)
            return 0;
        if (standing.Bound == 0L && failures == 0 && Bisect() is var taken && goal.Run.Standing.Bound > 0L)
            return taken;
        var ahead = standing.Bound * (Fraction)(decimal)Math.Round(1 + stride, 6);
        var step = FirstStep * Math.Pow(StepDecay, failures);
        var (isRefuted, steps) = Try(goal.At(Fraction.Min(ahead, goal.Wanted)), Rounds, step);
        stride = isRefuted ? Math.Min(1, stride * 1.5) : stride * StepDecay;
        failures += isRefuted ? 0 : 1;
        return steps;
    }

    // The first bound comes from the first prices alone.
    private long Bisect()
    {
        var high = goal.Wanted;
        long steps = 0;
        for (var halving = 0; halving < Halvings && goal.Run.Standing.Bound <= high && !goal.Run.IsOver; halving++)
        {
            var middle = (goal.Run.Standing.Bound + high) / 2L;
            var (isRefuted, taken) = Try(goal.At(middle), 1, FirstStep);
            high = isRefuted ? high : middle;
            steps += taken;
        }

        return steps;
    }

    private (bool IsRefuted, long Steps) Try(CrewTrial trial, int rounds, double step)
    {
        var relaxation = new CrewRelaxation(trial);
        var valuation = relaxation.Tighten(new(trial), goal.Prices, rounds, step, step / 2);
        goal.Prices = valuation.Prices;
        if (valuation.Refutes)
            goal.Refute(trial);
        return (valuation.Refutes, relaxation.Steps);
    }
}
