namespace Taktwise;

/// <summary>What a balance minimises.</summary>
public enum Objective
{
    /// <summary>The number of people, for a given cycle time.</summary>
    Operators,

    /// <summary>The cycle time, for a given number of people.</summary>
    Cycle,

    /// <summary>The spread of the loads over a given number of people (equal piles).</summary>
    Smooth,

    /// <summary>The cost of labour and tools for one unit, at a given cycle time.</summary>
    Cost,
}
