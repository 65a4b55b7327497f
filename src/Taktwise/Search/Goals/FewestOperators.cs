namespace Taktwise.Search;

/// <summary>The cycle time is given, and the targets differ in their operators.</summary>
internal sealed class FewestOperators : Goal
{
    // With this much between the best balance and the bound, the bounds hardly steer a beam.
    private const int WideGap = 4;

    private readonly Fraction cycle;
    private readonly int most;

    public FewestOperators(Run run, Problem problem)
        : base(run, problem)
    {
        cycle = run.Line.CycleLimit!.Value / problem.Tick;
        most = Math.Min(run.Line.Operators ?? int.MaxValue, problem.MostOperators);
        Prove(At(cycle, most).Trial.Bound());
    }

    private int Bound => (int)Run.Standing.Bound.Numerator;

    public override Target? Bold() => Bound < Next.Operators ? At(cycle, Bound) : null;

    public override Target ForBeam(int failures) => Next.Operators + 1 - Bound >= WideGap ? At(cycle, most) : Next;

    public override bool IsSettled(Target target) =>
        target.Operators < Bound || target.Operators >= Run.Standing.Best?.Balance.Operators;

    public override void Refute(Target target) => Prove(target.Operators + 1);

    public override void Learn(Trial trial, PackingBound packingBound)
    {
        base.Learn(trial, packingBound);
        Prove(trial.PackingBounds.Bound);
    }

    public override (Fraction Cycle, int Operators) Wanted(Fraction? best) =>
        (cycle, best is { } operators ? (int)operators.Numerator - 1 : most);

    private void Prove(int operators)
    {
        if (operators > most)
            Run.ProveInfeasible();
        else
            Run.RaiseBound(operators);
    }
}
