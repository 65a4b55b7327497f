using System.Runtime.CompilerServices;
using Google.OrTools.LinearSolver;

namespace Taktwise.CpSat.Staffing;

/// <summary>
/// Chooses the prices of a <see cref="PriceBound"/>: the duals of the linear program in which a person may be split
/// among patterns, by column generation.
/// </summary>
internal static class PriceSearch
{
    private const int MostIterations = 1_000;
    private const double Close = 1e-9;

    // Duals swing from one iteration to the next, so columns are also priced between them and the best so far.
    private const double Steadiness = 0.7;

    /// <summary>The lowest limit that is found for so many people.</summary>
    public static PriceBound Lowest(StaffProblem problem, int people, double ceiling, StaffClock clock)
    {
        var plain = new[] { problem.Standard, problem.Quickest }
            .Where(times => times.Sum() > 0)
            .Select(times => new PriceBound(problem, times, ceiling))
            .MinBy(bound => bound.Output(people))!;
        return clock.IsOver ? plain : NativeSolver.Try(() => Improve(problem, people, ceiling, plain, clock)) ?? plain;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PriceBound Improve(
        StaffProblem problem,
        int people,
        double ceiling,
        PriceBound best,
        StaffClock clock
    )
    {
        using var solver = Solver.CreateSolver("GLOP");
        var unit = Math.Min(ceiling, best.Output(people));
        var output = solver.MakeNumVar(0, double.PositiveInfinity, "");
        var pieces = Array.ConvertAll(problem.Tasks, _ => solver.MakeConstraint(0, double.PositiveInfinity));
        Array.ForEach(pieces, row => row.SetCoefficient(output, -1));
        var headcount = solver.MakeConstraint(double.NegativeInfinity, people);
        var ofKind = problem.Kinds.ToDictionary(
            kind => kind,
            kind => solver.MakeConstraint(double.NegativeInfinity, kind.CountAmong(people))
        );
        solver.Objective().SetCoefficient(output, 1);
        solver.Objective().SetMaximization();
        void Add(Earnings column)
        {
            var count = solver.MakeNumVar(0, double.PositiveInfinity, "");
            headcount.SetCoefficient(count, 1);
            ofKind[column.Kind].SetCoefficient(count, 1);

            // Crumbs that rounding leaves would spoil the scaling of the program.
            foreach (var (op, done) in column.Ops.Zip(column.Pieces).Where(each => each.Second > Close * unit))
                pieces[op].SetCoefficient(count, done / unit);
        }

        // Each operation starts with someone who does it alone.
        foreach (var (op, time) in problem.Quickest.Index())
            Add(new(problem.Kinds.MinBy(kind => kind.Times[op])!, [op], [Math.Min(ceiling, 1 / time)], 0));

        // Without its presolve GLOP goes on from the last basis. Now and then that fails, and it must start afresh.
        bool Solves(bool afresh)
        {
            solver.SetSolverSpecificParametersAsString(afresh ? "" : "use_preprocessing:false use_scaling:false");
            return NativeSolver.Solve(solver, clock) == Solver.ResultStatus.OPTIMAL;
        }

        for (var k = 0; k < MostIterations && (Solves(afresh: false) || Solves(afresh: true)); k++)
        {
            var reached = output.SolutionValue() * unit;
            var duals = Array.ConvertAll(pieces, row => Math.Abs(row.DualValue()) is > 1e-10 and var price ? price : 0);
            if (duals.Sum() == 0)
                break;
            double[] steadied =
            [
                .. best.Prices.Zip(duals, (old, fresh) => (Steadiness * old) + ((1 - Steadiness) * fresh)),
            ];
            foreach (var prices in (double[][])[steadied, duals])
            {
                var bound = new PriceBound(problem, prices, ceiling);
                if (bound.Output(people) < best.Output(people))
                    best = bound;
                Array.ForEach(bound.Earners, Add);
            }

            if (reached >= Math.Min(ceiling, best.Output(people)) * (1 - Close))
                break;
        }

        return best;
    }
}
