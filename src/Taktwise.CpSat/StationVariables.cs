using Google.OrTools.Sat;

namespace Taktwise.CpSat;

/// <summary>The variables of one station that may be manned.</summary>
internal sealed class StationVariables(int position, int side, decimal speed)
{
    public int Position => position;

    public int Side => side;

    public Fraction Speed => speed;

    /// <summary>The tasks that could be done here, once for each leg.</summary>
    public List<Choice> Choices { get; } = [];

    /// <summary>One of these holds when the station is manned, and none when it is not. The largest is first.</summary>
    public List<(int Replicas, BoolVar Holds)> Sizes { get; } = [];

    /// <summary>The times of each kind of worker who may stand here, and whether one does.</summary>
    public List<(TaskTicks Times, BoolVar Here)> Crew { get; } = [];

    /// <summary>
    /// At least the ticks that the station needs over all its replicas: by <see cref="ScaledTimes.Least"/>, and then
    /// by the times of each of the <see cref="Crew"/>.
    /// </summary>
    public List<(TaskTicks Times, IntVar Ticks)> Peaks { get; } = [];

    /// <summary>The <see cref="ChangeoverSteps"/> of its working order, on a line that has any.</summary>
    public IntVar? Changeovers { get; set; }

    public LinearExpr Manned => LinearExpr.Sum(Sizes.Select(size => size.Holds));

    public LinearExpr Operators =>
        LinearExpr.WeightedSum(Sizes.Select(size => size.Holds), Sizes.Select(size => size.Replicas));

    /// <summary>The sum of an amount over the tasks that are done here, or on one leg here.</summary>
    public LinearExpr Load(long[] amounts, Leg? leg = null)
    {
        var sum = LinearExpr.NewBuilder();
        foreach (var choice in Choices.Where(choice => (leg ?? choice.Leg) == choice.Leg))
            sum.AddTerm((LinearExpr)choice.Taken, amounts[choice.Task]);
        return sum;
    }
}

/// <summary>Whether a task is done on one leg of one station.</summary>
internal sealed record Choice(int Task, StationVariables Post, Leg Leg, BoolVar Taken);
