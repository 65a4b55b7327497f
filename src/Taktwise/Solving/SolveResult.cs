namespace Taktwise;

/// <summary>What a solve found, and what it proved.</summary>
public sealed class SolveResult
{
    /// <summary>The method of a balance that someone has changed, or brought along.</summary>
    internal const string ByHand = "by-hand";

    internal SolveResult() { }

    /// <summary>The line that was solved.</summary>
    public Line Line { get; internal init; } = null!;

    /// <summary>Whether there is a balance, and whether the answer is proved.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>What was minimised.</summary>
    public Objective Objective => Line.Goal;

    /// <summary>Whether <see cref="Balance"/> can be read.</summary>
    public bool HasBalance => Found is not null;

    /// <summary>The best balance, checked against every rule.</summary>
    /// <exception cref="InvalidOperationException">
    /// None was found: see <see cref="HasBalance"/> and <see cref="Reason"/>.
    /// </exception>
    public Balance Balance => Found ?? throw new InvalidOperationException($"There is no balance. {Reason}");

    /// <summary>The objective's value for the balance, if there is one.</summary>
    public double? Value { get; internal init; }

    /// <summary>
    /// A proved lower limit on the objective. It equals <see cref="Value"/> when the balance is optimal.
    /// </summary>
    public double Bound { get; internal init; }

    /// <summary>The share of <see cref="Value"/> that a better balance could save at most.</summary>
    public double? Gap => SolveProgress.GapBetween(Value, Bound);

    /// <summary>Why there is no balance, in the line's own task ids.</summary>
    public string? Reason { get; internal init; }

    /// <summary>
    /// When there is no balance: the assignment with the least overload and the fewest breaches that was found.
    /// It is no balance of the line, and its <see cref="Balance.BrokenRules"/> say why.
    /// </summary>
    public Balance? Nearest { get; internal init; }

    /// <summary>
    /// When there is no balance: the changes to the line that were found to give one, cheapest first.
    /// </summary>
    public IReadOnlyList<WayOut> WaysOut { get; internal init; } = [];

    /// <summary>The name of the method that ran.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The seed that it ran with.</summary>
    public int Seed { get; internal init; }

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    internal Balance? Found { get; init; }

    /// <summary>Null unless cycle time was spent on the secondary goals.</summary>
    internal Spending? Spending { get; init; }

    /// <summary>Whether a person made the balance, so that it has no seed and no search time.</summary>
    internal bool IsByHand => Method == ByHand;
}
