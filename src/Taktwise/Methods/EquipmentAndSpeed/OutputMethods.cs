using Taktwise.Methods.Construction;

namespace Taktwise.Methods.EquipmentAndSpeed;

/// <summary>The highest output from a line with scarce equipment and stations of unequal speed.</summary>
internal static class OutputMethods
{
    private const int DefaultUnits = 1000;

    private static readonly Scope Scope = new(Objective.Cycle, "stations");

    public static PublishedMethod[] All =>
    [
        Heuristic("largest-candidate", "Largest candidate", shop => shop.Mean),
        Heuristic("kilbridge-wester", "Kilbridge and Wester's columns", shop => Array.ConvertAll(Reach.Levels(shop), level => (double)-level), isTime: false),
        Heuristic("rpw", "Ranked positional weight (Helgeson and Birnie)", shop => Reach.Along(shop, shop.After).Weights(shop)),
        Heuristic("reverse-rpw", "Ranked positional weight from the last station", shop => Reach.Along(shop, shop.Before).Weights(shop), reversed: true),
        new("penalty-ga", "(mu + lambda) GA with penalties, for the highest output", Scope, attempt => new PenaltyGa(attempt).Search(),
            Parameter.Whole("population", 100, "Ancestors, and as many descendants.", least: 2, most: 2000),
            Parameter.Whole("generations", 5000, "Generations."),
            Parameter.Number("mutation", 0.2, "The chance that an individual mutates."),
            Parameter.Number("precedence-penalty", 0.9, "The share of its grade that an individual loses for each broken precedence.", most: 0.999999),
            Parameter.Number("equipment-penalty", 0.9, "The same, for each task without its equipment.", most: 0.999999)),
    ];

    /// <summary>The units that a period would give if all the stations were busy throughout.</summary>
    public static double IdealUnits(double period, double totalSpeed, double work) => Math.Floor((period * totalSpeed / work) + 1e-9);

    private static PublishedMethod Heuristic(string name, string summary, Func<Shop, double[]> rule, bool isTime = true, bool reversed = false) =>
        new(name, $"{summary}, for the highest output", Scope with { Explains = true }, attempt => Descend(attempt, rule(attempt.Shop), isTime, reversed),
            Parameter.Number("period", 0, "The time in which whole units are counted; 0 for that of 1,000 ideal units.", most: 1e12));

    /// <summary>Asks for one unit fewer in each period until the rule places every job.</summary>
    private static void Descend(Attempt attempt, double[] weights, bool isTime, bool reversed)
    {
        var (shop, sites) = (attempt.Shop, new Sites(attempt.Shop));
        var (filler, speed, work) = (new Filler(shop, reversed) { Sites = sites }, sites.Speeds.Sum(), Math.Max(1, shop.Work));
        var period = attempt.Number("period") is > 0 and var given ? given / shop.Units(1) : DefaultUnits * work / speed;
        Chooser choose = candidates => Filler.Heaviest(candidates, weights);
        var ideal = (long)Math.Min(IdealUnits(period, speed, work), 1e18);
        if (ideal < 1)
            throw new LineException(FaultCode.BadOption, $"The period is too short for one unit. Set a longer period, in the unit of the task times.");
        for (var units = ideal; units >= 1; units--)
        {
            sites.Cycle = period / units;
            if (filler.Build(choose))
            {
                attempt.Offer(filler.ToPlan());
                attempt.Method.Steps?.Invoke($"A period of {Walkthrough.Text(shop.Units(period))} gives {ideal} units at best. Counting down, the rule first succeeds at {units}.");
                Walkthrough.Tell(attempt, filler, weights, isTime ? Array.ConvertAll(weights, shop.Units) : weights);
                return;
            }

            if (attempt.IsOver)
                return;
        }
    }
}
