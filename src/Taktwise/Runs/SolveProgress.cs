namespace Taktwise;

/// <summary>The state of a running solve.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(double? value, double bound, TimeSpan elapsed)
    {
        Value = value;
        Bound = bound;
        Elapsed = elapsed;
    }

    /// <summary>The best balance so far, if there is one. It keeps every rule.</summary>
    public Balance? Balance { get; internal init; }

    /// <summary>The objective's value for the best balance so far, if there is one.</summary>
    public double? Value { get; }

    /// <summary>A proved lower limit on the objective.</summary>
    public double Bound { get; }

    /// <summary>The share of <see cref="Value"/> that a better balance could save at most.</summary>
    public double? Gap => GapBetween(Value, Bound);

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }

    internal static double? GapBetween(double? value, double bound) => value == 0 ? 0 : (value - bound) / value;
}
