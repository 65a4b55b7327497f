using static System.FormattableString;

namespace Taktwise.Disassembly;

/// <summary>
/// Measures and checks a plan through the evaluator, as the ordinary line that its chosen tasks form.
/// </summary>
internal static class PlanJudge
{
    public static DisassemblyPlan Measure(
        DisassemblyProblem problem,
        Situation situation,
        int row,
        IReadOnlyList<DisassemblyStep> steps
    )
    {
        var line = problem.Line;
        List<(WorkTask Task, int Station)> placed =
        [
            .. situation.Spent.Select((step, k) => (new WorkTask(Invariant($"\0{k}"), step.Time), step.Station)),
            .. steps.Select(step => (Ordinary(problem, step.Way, steps), step.Station)),
        ];

        // The cycle time is checked below: a failed attempt may already have passed it.
        var ordinary = new Line
        {
            Tasks = placed.ConvertAll(entry => entry.Task),
            Stations = line.Stations,
            Operators = line.Operators,
        };
        var assignment = new Assignment([
            .. placed
                .Index()
                .GroupBy(entry => entry.Item.Station)
                .OrderBy(group => group.Key)
                .Select(group => new AssignedStation(
                    group.Key,
                    0,
                    [.. group.Select(entry => new AssignedTask(entry.Index))]
                )),
        ]);
        var balance = placed.Count == 0 ? null : Evaluator.Evaluate(ordinary, assignment);
        var loads = new decimal[problem.FixedStations ?? placed.Select(entry => entry.Station).DefaultIfEmpty().Max()];
        foreach (var station in balance?.Stations ?? [])
            loads[station.Position - 1] = station.Load;
        if (balance is { BrokenRules: [var violation, ..] })
            throw new InvalidOperationException(violation);
        if (
            steps.FirstOrDefault(step =>
                step.Station < situation.Station || (problem.IsHard && loads[step.Station - 1] > problem.Cycle)
            ) is
            { } stray
        )
            throw new InvalidOperationException($"Task {stray.Task.Id} is at a station that is passed or overloaded.");

        var manned = balance?.Operators ?? 0;
        return new()
        {
            Sequence = problem.Product.Sequences.Count > 0 && row >= 0 ? row + 1 : null,
            Steps = steps,
            Loads = loads,
            Stations = manned,
            ExactImbalance = loads.Aggregate((Fraction)0L, (sum, load) =>
                sum + ((load - problem.Cycle) * (load - problem.Cycle))
            ),
            Profit =
                problem.WholeValue
                + situation.Done.Concat(steps).Sum(step => step.Way.Gain)
                - situation.Failed.Sum(step => step.Way.Cost)
                - (manned * problem.Product.StationCost),
        };
    }

    private static WorkTask Ordinary(DisassemblyProblem problem, Way way, IReadOnlyList<DisassemblyStep> steps) =>
        new(way.Work.Id, way.Time)
        {
            After = [.. steps.Where(other => problem.Precedes(other.Way, way)).Select(other => other.Task.Id)],
            Stations = way.Destructive ? way.Details.Destructive!.Stations : way.Work.Stations,
            Needs = way.Destructive ? [] : way.Work.Needs,
        };
}
