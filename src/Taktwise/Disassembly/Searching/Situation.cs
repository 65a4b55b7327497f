namespace Taktwise.Disassembly;

/// <summary>Where a product is, and what has happened to it.</summary>
internal sealed record Situation(
    int Station,
    IReadOnlyList<DisassemblyStep> Done,
    IReadOnlyList<DisassemblyStep> Failed
)
{
    public static Situation Start { get; } = new(1, [], []);

    public IEnumerable<DisassemblyStep> Spent => Done.Concat(Failed);

    /// <summary>The situation when a plan is followed from here until one of its steps fails.</summary>
    public Situation Failing(DisassemblyPlan plan, int turn) =>
        new(plan.Steps[turn].Station, [.. Done, .. plan.Steps.Take(turn)], [.. Failed, plan.Steps[turn]]);

    public bool Leaves(Way way) => !Failed.Any(step => step.Way.IsSame(way));

    public bool HasDone(int task) => Done.Any(step => step.Way.Task == task);
}
