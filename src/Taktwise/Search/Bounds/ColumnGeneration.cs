namespace Taktwise.Search;

/// <summary>
/// Column generation: the fewest operators if stations could be taken in fractions and in any order. Its result is a
/// packing bound.
/// </summary>
internal sealed class ColumnGeneration
{
    // Far more than the method needs, unless rounding errors have led it astray.
    private const int MostPivotsPerRow = 200;
    private const int SettlingPricings = 20;
    private const double NearlySolved = 1.25;
    private const double PriceMemory = 0.95;

    private readonly Pricer pricer;
    private readonly CoveringProgramme covering;
    private readonly long unit;
    private readonly double[] recent;
    private int pricings;
    private ulong[] placed;
    private double toBeat;
    private bool isAnyEnough;
    private int pivots;

    public ColumnGeneration(Trial trial, Pricer pricer)
    {
        this.pricer = pricer;
        unit = Math.Max(1, PackingBounds.Unit(trial.Problem) / 2);
        placed = new ulong[trial.Problem.Words];
        recent = new double[trial.Problem.Count];
        var demands = Demands();
        covering = new CoveringProgramme(demands, Array.ConvertAll(demands, _ => trial.Problem.ReplicaLevels[^1]));
        toBeat = Math.Max(
            trial.PackingBounds.Strongest?.Operators ?? 0,
            trial.Totals.Largest() * (double)trial.Problem.ReplicaLevels[0] / (trial.Largest[0] + 1)
        );
    }

    /// <summary>The best packing bound so far, if any says more than was known.</summary>
    public PackingBound? Best { get; private set; }

    /// <summary>
    /// Each job's recent price in operators, once the relaxation is nearly solved. It proves nothing, but guides beams
    /// long before a bound can.
    /// </summary>
    public double[]? RecentPrices =>
        pricings > SettlingPricings && covering.Cost < NearlySolved * toBeat ? [.. recent] : null;

    public bool IsFinished { get; private set; }

    /// <summary>Whether it finished because the pricer or the simplex method could not.</summary>
    public bool HasGivenUp { get; private set; }

    public long Steps => covering.Steps + pricer.Steps;

    /// <summary>
    /// Turns to a state of a search, for a packing bound by which the jobs left need more than the operators left.
    /// </summary>
    public void Question(ulong[] state, int operators)
    {
        placed = state;
        toBeat = operators;
        isAnyEnough = true;
        Best = null;
        IsFinished = false;
        pivots = 0;
        covering.Demand(Demands());
    }

    public void Advance(long steps)
    {
        var end = Steps + steps;
        while (Steps < end && !IsFinished)
        {
            if (++pivots > MostPivotsPerRow * (covering.Prices.Length + 1))
            {
                IsFinished = true;
                HasGivenUp = true;
            }
            else if (!covering.Improve())
                Price();
        }
    }

    private int[] Demands()
    {
        var demands = new int[pricer.RowOf.Max() + 1];
        for (var job = 0; job < pricer.RowOf.Length; job++)
        {
            if (pricer.RowOf[job] >= 0 && !placed.Has(job))
                demands[pricer.RowOf[job]]++;
        }

        return demands;
    }

    private void Price()
    {
        var cost = covering.Cost;
        if (!(cost > toBeat + 0.005))
        {
            IsFinished = true;
            return;
        }

        var memory = Math.Min(PriceMemory, 1 - (1.0 / ++pricings));
        for (var job = 0; job < recent.Length; job++)
            recent[job] = double.Lerp(
                pricer.RowOf[job] < 0 ? 0 : covering.Prices[pricer.RowOf[job]],
                recent[job],
                memory
            );

        // Rounding the prices down means that a pattern which is too heavy is also new.
        var weights = Array.ConvertAll(covering.Prices, price =>
            (long)Math.Clamp((price * (1 - 1e-6) * unit) + 1e-9, 0, 1L << 40)
        );
        var heavy = new List<Pattern>();
        if (pricer.Price(weights, unit, heavy) is > 0 and var perOperator)
        {
            var packingBound = new PackingBound(
                Array.ConvertAll(pricer.RowOf, row => row < 0 ? 0 : weights[row]),
                perOperator
            );
            var operators = packingBound.Operators;
            foreach (var job in placed.Jobs())
                operators -= (double)packingBound.Weights[job] / perOperator;
            if (operators > toBeat + 1e-6)
            {
                Best = packingBound;
                toBeat = operators;
            }
        }
        else
        {
            HasGivenUp = heavy.Count == 0;
        }

        covering.Add(heavy);
        IsFinished = heavy.Count == 0 || (isAnyEnough && Best is not null);
    }
}
