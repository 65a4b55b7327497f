using Taktwise.Methods.Construction;

namespace Taktwise.Methods.EquipmentAndSpeed;

/// <summary>The highest output from a line with scarce equipment and stations of unequal speed.</summary>
internal static class OutputMethods
{
    private const int DefaultUnits = 1000;

    private static readonly MethodScope Scope = new(Objective.Cycle, "stations");

    public static PublishedMethod[] All =>
        [
            Heuristic("largest-candidate", "Largest candidate", problem => problem.Mean),
            Heuristic(
                "kilbridge-wester",
                "Kilbridge and Wester's columns",
                problem => Array.ConvertAll(SuccessorTotals.Levels(problem), level => (double)-level),
                isTime: false
            ),
            Heuristic("rpw", "Ranked positional weight (Helgeson and Birnie)", problem =>
                SuccessorTotals.Along(problem, problem.After).Weights(problem)
            ),
            Heuristic(
                "reverse-rpw",
                "Ranked positional weight from the last station",
                problem => SuccessorTotals.Along(problem, problem.Before).Weights(problem),
                reversed: true
            ),
            new(
                "penalty-ga",
                "(mu + lambda) GA with penalties, for the highest output",
                Scope,
                attempt => new PenaltyGa(attempt).Search(),
                Parameter.Whole("population", 100, "Ancestors, and as many descendants.", least: 2, most: 2000),
                Parameter.Whole("generations", 5000, "Generations."),
                Parameter.Number("mutation", 0.2, "The chance that an individual mutates."),
                Parameter.Number(
                    "precedence-penalty",
                    0.9,
                    "The share of its grade that an individual loses for each broken precedence.",
                    most: 0.999999
                ),
                Parameter.Number(
                    "equipment-penalty",
                    0.9,
                    "The same, for each task without its equipment.",
                    most: 0.999999
                )
            ),
        ];

    /// <summary>The units that a period would give if all the stations were busy throughout.</summary>
    public static double IdealUnits(double period, double totalSpeed, double work) =>
        Math.Floor((period * totalSpeed / work) + 1e-9);

    private static PublishedMethod Heuristic(
        string name,
        string summary,
        Func<MethodProblem, double[]> rule,
        bool isTime = true,
        bool reversed = false
    ) =>
        new(
            name,
            $"{summary}, for the highest output",
            Scope with
            {
                Explains = true,
            },
            attempt => Descend(attempt, rule(attempt.Problem), isTime, reversed),
            Parameter.Number(
                "period",
                0,
                "The time in which whole units are counted; 0 for that of 1,000 ideal units.",
                most: 1e12
            )
        );

    /// <summary>Asks for one unit fewer in each period until the rule places every job.</summary>
    private static void Descend(PublishedRun attempt, double[] weights, bool isTime, bool reversed)
    {
        var problem = attempt.Problem;
        var sites = new Sites(attempt.Problem);
        var filler = new StationFiller(problem, reversed) { Sites = sites };
        var speed = sites.Speeds.Sum();
        var work = Math.Max(1, problem.Work);
        var period = attempt.Number("period") is > 0 and var given
            ? given / problem.Units(1)
            : DefaultUnits * work / speed;
        Chooser choose = candidates => StationFiller.Heaviest(candidates, weights);
        var ideal = (long)Math.Min(IdealUnits(period, speed, work), 1e18);
        if (ideal < 1)
            throw new LineException(
                FaultCode.BadOption,
                $"The period is too short for one unit. Set a longer period, in the unit of the task times."
            );
        for (var units = ideal; units >= 1; units--)
        {
            sites.Cycle = period / units;
            if (filler.Build(choose))
            {
                attempt.Offer(filler.ToPlan());
                attempt.Method.Steps?.Invoke(
                    $"A period of {Walkthrough.Text(problem.Units(period))} gives {ideal} units at best. "
                        + $"Counting down, the rule first succeeds at {units}."
                );
                Walkthrough.Tell(attempt, filler, weights, isTime ? Array.ConvertAll(weights, problem.Units) : weights);
                return;
            }

            if (attempt.IsOver)
                return;
        }
    }
}
