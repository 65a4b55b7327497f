namespace Taktwise.Search;

/// <summary>The operators are given, and the targets differ in their cycle time, which is in ticks throughout.</summary>
internal sealed class ShortestCycle : Goal
{
    // A station's cycle time is a whole number of ticks over one of these: a speed times a number of replicas.
    private readonly Fraction[] rates;
    private readonly Fraction longest;
    private readonly int operators;

    public ShortestCycle(Run run, Problem problem)
        : base(run, problem)
    {
        rates = [.. problem.Floor.Speeds.SelectMany(speed => problem.ReplicaLevels.Select(replicas => speed * replicas)).Distinct()];
        operators = Math.Min(run.Line.Operators ?? int.MaxValue, problem.MostOperators);
        longest = problem.TotalSpan / rates.Min();
        if (run.Line.CycleLimit is { } limit)
            longest = AtMost(Fraction.Min(longest, limit / problem.Tick));

        // No station can be faster than the longest job allows, nor the line than its work allows.
        var fastest = problem.Floor.Speeds.Max();
        var work = Enumerable.Range(0, problem.Models).Max(model => problem.Jobs.Sum(job => job.Times[model]));
        var least = Fraction.Max(problem.Jobs.Max(job => job.Span) / (fastest * problem.ReplicaLevels[^1]), work / (fastest * operators));
        Prove(Above(Below(least)));
        RaiseByBounds();
    }

    private Fraction Bound => Run.Standing.Bound / Problem.Tick;

    public override Target? Bold()
    {
        var (low, next) = (Bound, Next.Trial.Cycle);
        return low < next && Run.Standing.Best is not null ? At(AtMost(low + ((next - low) / 3L)), operators) : null;
    }

    public override Target ForBeam(int failures)
    {
        var (low, next) = (Bound, Next.Trial.Cycle);
        var cycle = Run.Standing.Best is null ? low + (low * new Fraction(1L << (2 * Math.Min(failures, 20)), 50))
            : next - ((next - low) / (2L << Math.Min(failures, 20)));
        return Above(cycle) >= next || failures >= 20 ? Next : At(AtMost(cycle), operators);
    }

    public override bool IsSettled(Target target)
    {
        var (standing, cycle) = (Run.Standing, target.Trial.Cycle * Problem.Tick);
        return cycle < standing.Bound || cycle >= standing.Best?.Value;
    }

    public override void Refute(Target target) => Prove(Above(target.Trial.Cycle));

    public override void Learn(Trial trial, Scale scale)
    {
        base.Learn(trial, scale);
        if (trial.Scales.Bound > operators)
            Prove(Above(trial.Cycle));
    }

    protected override Target Beyond(Standing standing) =>
        At(standing.Best is { } best ? Fraction.Max(0L, Below(best.Value / Problem.Tick)) : longest, operators);

    // Gallops up from the bound, then halves back down, to the first cycle time that the quick bounds let through.
    private void RaiseByBounds()
    {
        Fraction? open = null;
        for (Fraction stride = 0L; !Run.IsOver && !(open <= Bound); stride = (stride * 4L) + Fraction.Max(1L, Bound / 1000L))
        {
            var cycle = open is { } high ? AtMost((Bound + Below(high)) / 2L) : AtMost(Fraction.Min(longest, Bound + stride));
            var target = At(cycle, operators);
            if (target.Trial.Bound() > operators)
                Refute(target);
            else
                open = cycle;
        }
    }

    private void Prove(Fraction cycle)
    {
        if (cycle > longest)
            Run.ProveInfeasible();
        else
            Run.RaiseBound(cycle * Problem.Tick);
    }

    private Fraction AtMost(Fraction cycle) => rates.Max(rate => new Fraction((cycle * rate).Floor(), 1) / rate);

    private Fraction Below(Fraction cycle) => rates.Max(rate => new Fraction((cycle * rate).Ceiling() - 1, 1) / rate);

    private Fraction Above(Fraction cycle) => rates.Min(rate => new Fraction((cycle * rate).Floor() + 1, 1) / rate);
}
