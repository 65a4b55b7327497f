namespace Taktwise.Disassembly;

/// <summary>What makes one disassembly plan better than another.</summary>
public enum DisassemblyGoal
{
    /// <summary>The least sum of (load - cycle time)² over a fixed number of stations.</summary>
    Imbalance,

    /// <summary>The fewest manned stations within the cycle time.</summary>
    Stations,

    /// <summary>
    /// The most recovered value less task and station costs, within the cycle time. A plan may stop early.
    /// </summary>
    Profit,
}
