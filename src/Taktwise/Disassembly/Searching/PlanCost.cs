namespace Taktwise.Disassembly;

/// <summary>A goal as a cost to minimise, with a lower bound on what remains.</summary>
internal sealed class PlanCost(DisassemblyProblem problem, DisassemblyGoal goal, int positions)
{
    private readonly long cycle = problem.CycleTicks;
    private readonly long grain = problem.Grain;
    private readonly bool hard = problem.IsHard;
    private readonly Int128 stationCost =
        goal == DisassemblyGoal.Profit ? DisassemblyProblem.Money(problem.Product.StationCost) : 1;

    public int Positions => positions;

    private bool Squares => goal == DisassemblyGoal.Imbalance;

    public bool Fits(long load) => !hard || load <= cycle;

    public bool MaySkip(int station) => Squares || station <= problem.LastNamedStation;

    public Int128 Doing(Way way, bool manned) =>
        Squares ? 0 : (manned ? 0 : stationCost) - (goal == DisassemblyGoal.Profit ? way.Money : 0);

    public Int128 Closing(long load) => Squares ? Square(load) : 0;

    /// <summary>The cost of closing this station and leaving the later ones empty.</summary>
    public Int128 Stopping(int station, long load) => Squares ? Square(load) + ((positions - station) * Square(0)) : 0;

    /// <summary>
    /// A bound on the cost from here, or false if the work cannot fit. <paramref name="hunch"/> orders equal bounds.
    /// </summary>
    public bool Bound(in RemainingBounds rest, int station, long load, bool manned, out Int128 bound, out long hunch)
    {
        var later = positions - station;
        var capacity = cycle / grain * grain;
        var room = Math.Max(0, capacity - load);
        bound = 0;
        hunch = rest.Least + load;
        if (rest.Latest < station || (hard && rest.Least > room + (later * capacity)))
            return false;
        if (Squares)
        {
            // The cost is convex in the work, so the amount nearest to the ideal, spread evenly, is the cheapest.
            var ideal = hard ? capacity : (cycle + (grain / 2)) / grain * grain;
            var wanted = Math.Max(0, ideal - load) + (later * ideal);
            var work = Math.Clamp(wanted, rest.Least, rest.Most);
            bound = work >= later * load ? Spread(load + work, later + 1) : Square(load) + Spread(work, later);
            hunch = Math.Abs((2 * wanted) - rest.Least - rest.Most);
            return true;
        }

        var paid = manned ? room : 0;
        bound = rest.Least > paid ? stationCost * ((rest.Least - paid + capacity - 1) / capacity) : 0;
        if (goal == DisassemblyGoal.Profit)
            bound = Int128.Max(bound - rest.Gain, -((rest.Net + (stationCost * paid)) / cycle) - 1);
        return true;
    }

    private Int128 Square(long load) => Math.BigMul(load - cycle, load - cycle);

    private Int128 Spread(long work, int stations)
    {
        var (each, extra) = Math.DivRem(work / grain, stations);
        return (extra * Square((each + 1) * grain)) + ((stations - extra) * Square(each * grain));
    }
}
