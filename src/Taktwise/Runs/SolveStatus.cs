namespace Taktwise;

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>A balance was found and proved best.</summary>
    Optimal,

    /// <summary>A balance was found; a better one may exist.</summary>
    Feasible,

    /// <summary>It is proved that no balance keeps every rule.</summary>
    Infeasible,

    /// <summary>The search stopped with no balance and no proof.</summary>
    Unknown,
}
