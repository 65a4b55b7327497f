namespace Taktwise.Disassembly;

/// <summary>
/// A sequence with its assignment. The figures of a continuation cover the product's whole trip, failed attempts
/// included.
/// </summary>
public sealed class DisassemblyPlan
{
    internal DisassemblyPlan() { }

    /// <summary>The row, from 1, where the sequences are listed.</summary>
    public int? Sequence { get; internal init; }

    /// <summary>The tasks to do, in working order.</summary>
    public IReadOnlyList<DisassemblyStep> Steps { get; internal init; } = [];

    /// <summary>
    /// The load at each position. Where the line sets no number of stations, up to the last that is manned.
    /// </summary>
    public IReadOnlyList<decimal> Loads { get; internal init; } = [];

    /// <summary>The stations that have work.</summary>
    public int Stations { get; internal init; }

    /// <summary>The sum of (load - cycle time)² over <see cref="Loads"/>.</summary>
    public double Imbalance => ExactImbalance.ToDouble();

    /// <summary>The recovered value less task and station costs, for one product.</summary>
    public decimal Profit { get; internal init; }

    internal Fraction ExactImbalance { get; init; }

    internal Fraction Value(DisassemblyGoal goal) =>
        goal switch
        {
            DisassemblyGoal.Imbalance => ExactImbalance,
            DisassemblyGoal.Stations => (long)Stations,
            _ => Profit,
        };
}
