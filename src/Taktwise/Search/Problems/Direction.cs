namespace Taktwise.Search;

/// <summary>A trial filled from one end of the line.</summary>
internal sealed class Direction(Trial trial, Precedence order)
{
    public Trial Trial => trial;

    public Problem Problem => trial.Problem;

    public Precedence Order => order;

    public Direction Opposite => trial.Direction(!order.IsReversed);

    /// <summary>
    /// For each job, the stations needed from its own to the far end. Empty where that bound does not hold.
    /// </summary>
    public int[] StationsNeeded =>
        field ??= HeadsAndTails.Apply(trial) ? HeadsAndTails.StationsNeeded(trial, order) : [];

    /// <summary>
    /// For each job of a plain line, the jobs that are at least as good to place in its stead, shortest first.
    /// </summary>
    public int[][] Betters => field ??= JacksonDominance.Betters(order, trial.Times);
}
