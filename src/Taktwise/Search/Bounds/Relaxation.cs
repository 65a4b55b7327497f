namespace Taktwise.Search;

/// <summary>Column generation: the fewest operators if stations could be taken in fractions and in any order. Its result is a scale.</summary>
internal sealed class Relaxation
{
    private readonly Pricer pricer;
    private readonly Covering covering;
    private readonly long unit;
    private readonly double known;

    public Relaxation(Trial trial, Pricer pricer)
    {
        (this.pricer, unit) = (pricer, Math.Max(1, Scales.Unit(trial.Problem) / 2));
        var rows = pricer.RowOf.Max() + 1;
        var (demands, costs) = (new int[rows], new int[rows]);
        for (var job = 0; job < pricer.RowOf.Length; job++)
        {
            if (pricer.RowOf[job] is >= 0 and var row)
                (demands[row], costs[row]) = (demands[row] + 1, trial.Problem.ReplicaLevels[^1]);
        }

        covering = new Covering(demands, costs);
        known = Math.Max(trial.Scales.Strongest?.Operators ?? 0, trial.Totals.Largest() * (double)trial.Problem.ReplicaLevels[0] / (trial.Largest[0] + 1));
    }

    /// <summary>The best scale so far, if any says more than the trial's own.</summary>
    public Scale? Best { get; private set; }

    public bool IsFinished { get; private set; }

    /// <summary>Whether it finished because the pricer could not.</summary>
    public bool HasGivenUp { get; private set; }

    public long Steps => covering.Steps + pricer.Steps;

    public void Advance(long steps)
    {
        for (var end = Steps + steps; Steps < end && !IsFinished;)
        {
            if (!covering.Improve())
                Price();
        }
    }

    private void Price()
    {
        var cost = covering.Cost;
        if (cost < known + 0.02)
        {
            IsFinished = true;
            return;
        }

        // Rounding the prices down means that a pattern which is too heavy is also new.
        var weights = Array.ConvertAll(covering.Prices, price => (long)Math.Clamp((price * (1 - 1e-6) * unit) + 1e-9, 0, 1L << 40));
        var heavy = new List<Pattern>();
        if (pricer.Price(weights, unit, heavy) is > 0 and var perOperator)
        {
            var scale = new Scale(Array.ConvertAll(pricer.RowOf, row => row < 0 ? 0 : weights[row]), perOperator);
            Best = scale.Operators > (Best?.Operators ?? known) ? scale : Best;
        }
        else
        {
            HasGivenUp = heavy.Count == 0;
        }

        covering.Add(heavy);
        IsFinished = heavy.Count == 0 || Best?.Operators > cost - 0.005;
    }
}
