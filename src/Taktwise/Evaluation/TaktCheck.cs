namespace Taktwise;

/// <summary>Sets a cycle time against the line's takt. Every answer says in these words whether it is met.</summary>
internal sealed record TaktCheck(Line Line, Fraction Takt, Fraction Cycle)
{
    private const int UnitDigits = 3;

    public bool IsMet => Cycle <= Takt;

    /// <summary>Whether it is met within the target utilisation too.</summary>
    public bool IsOnTarget => Cycle <= Takt * (Line.Utilisation ?? 1);

    public TaktPeriod Period { get; } = TaktPeriod.Of(Line, Takt);

    /// <summary>The units that the takt asks for in a period.</summary>
    public Fraction Wanted => Period.Length / Takt;

    /// <summary>The units made in a period. Null for a line that takes no time.</summary>
    public Fraction? Output => Cycle > 0 ? Period.Length / Cycle : (Fraction?)null;

    public Fraction Shortfall => IsMet ? 0 : Wanted - Output!.Value;

    /// <summary>The shortfall as people are shown it: the difference of the two figures that they are shown.</summary>
    public decimal ShownShortfall => IsMet ? 0 : ShownWanted - ShownOutput;

    /// <summary>"59 units a shift".</summary>
    public string Missing => $"{Units(ShownShortfall)} {Period.Phrase}";

    /// <summary>For a table: "met", "missed by 59 units a shift".</summary>
    public string Outcome =>
        !IsMet ? $"missed by {Missing}"
        : IsOnTarget ? "met"
        : $"met, but at {Utilisation} utilisation";

    /// <summary>To follow "which": "meets the takt", "misses the takt by 59 units a shift".</summary>
    public string Predicate =>
        !IsMet ? $"misses the takt by {Missing}"
        : IsOnTarget ? "meets the takt"
        : $"meets the takt at {Utilisation} utilisation";

    public string Sentence
    {
        get
        {
            var (takt, cycle) = Wording.Times(Line, Takt, Cycle);
            var lead = $"The takt of {takt} is {(IsMet ? "met" : $"missed by {Missing}")}";
            if (IsMet && !IsOnTarget)
            {
                return $"{lead}, but the bottleneck needs {Utilisation} of it, "
                    + $"against a target of {Wording.Percent(Line.Utilisation!.Value)}.";
            }

            return Output is null || (IsMet && !Period.IsKnown) ? $"{lead}."
                : !Period.IsKnown ? $"{lead}: the cycle time is {cycle}."
                : $"{lead}: at a cycle time of {cycle} the line {Tally}.";
        }
    }

    /// <summary>To follow "the line": "makes 391 of the 450 wanted".</summary>
    public string Tally =>
        IsMet
            ? $"can make {Units(ShownOutput)} {Period.Phrase}, for {Wording.Exact(ShownWanted)} wanted"
            : $"makes {Wording.Exact(ShownOutput)} of the {Wording.Exact(ShownWanted)} wanted";

    private int Decimals => Digits.DecimalsFor(Wanted.ToDouble(), UnitDigits);

    private decimal ShownWanted => Digits.Nearest(Wanted, Decimals);

    /// <summary>Rounded down, and never to the wrong side of the units wanted.</summary>
    private decimal ShownOutput =>
        IsMet
            ? Math.Max(ShownWanted, Digits.Down(Output!.Value, Decimals))
            : Math.Min(ShownWanted - new decimal(1, 0, 0, false, (byte)Decimals), Digits.Down(Output!.Value, Decimals));

    private string Utilisation => $"{Wording.Exact(Digits.Up(Cycle / Takt * 100, 1))}%";

    /// <summary>Null where the line has no takt.</summary>
    public static TaktCheck? Of(Balance? balance) =>
        balance?.Line.Takt is { } takt ? new(balance.Line, takt, balance.ExactCycleTime) : null;

    private static string Units(decimal units) => units == 1 ? "1 unit" : $"{Wording.Exact(units)} units";
}
