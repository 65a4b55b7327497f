namespace Taktwise.Search;

/// <summary>
/// The cycle times that a station can need: whole numbers of ticks over a speed times a number of replicas.
/// </summary>
internal sealed class CycleTimes(Problem problem)
{
    private readonly Fraction[] rates =
    [
        .. problem
            .Floor.Speeds.SelectMany(speed => problem.ReplicaLevels.Select(replicas => speed * replicas))
            .Distinct(),
    ];

    /// <summary>One at which any station holds all the jobs.</summary>
    public Fraction Longest => problem.TotalSpan / rates.Min();

    public Fraction AtMost(Fraction cycle) => rates.Max(rate => new Fraction((cycle * rate).Floor(), 1) / rate);

    public Fraction Below(Fraction cycle) => rates.Max(rate => new Fraction((cycle * rate).Ceiling() - 1, 1) / rate);

    public Fraction Above(Fraction cycle) => rates.Min(rate => new Fraction((cycle * rate).Floor() + 1, 1) / rate);
}
