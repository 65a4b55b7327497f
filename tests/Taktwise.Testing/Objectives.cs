namespace Taktwise.Testing;

public static class Objectives
{
    /// <summary>Those that need no prices, which <see cref="Oracle"/> and <see cref="RandomLines"/> know.</summary>
    public static Objective[] Unpriced => [Objective.Operators, Objective.Cycle, Objective.Smooth];
}
