namespace Taktwise.Planning;

/// <summary>The trade-off between headcount and output.</summary>
public sealed class SweepResult
{
    internal SweepResult(Line line, IReadOnlyList<SweepPoint> points)
    {
        Line = line;
        Points = points;
    }

    /// <summary>The line that was swept.</summary>
    public Line Line { get; }

    /// <summary>The points, by layout and then by headcount.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>Whether the range went beyond the workers present, and so was ended early.</summary>
    internal bool IsCutShort { get; init; }

    /// <summary>The point with the smallest headcount that meets the takt within the target utilisation.</summary>
    internal SweepPoint? FewestForTakt =>
        field ??= Points.Where(point => point.Takt is { IsOnTarget: true }).MinBy(point => point.Operators);
}

/// <summary>The shortest cycle for one headcount and layout.</summary>
public sealed class SweepPoint
{
    internal SweepPoint(SolveResult result) => Result = result;

    /// <summary>The balance and its proof.</summary>
    public SolveResult Result { get; }

    /// <summary>The headcount. The balance may use fewer.</summary>
    public int Operators => Result.Line.Operators!.Value;

    /// <summary>Work over the whole headcount times the cycle time, if there is a balance.</summary>
    public double? Efficiency =>
        Result.Found is { } balance
            ? Math.Round(Briefing.Efficiency(balance) * balance.Operators / Operators, 9)
            : null;

    /// <summary>Whether neither one operator more nor one fewer, within the sweep, is more efficient.</summary>
    public bool IsEfficient { get; internal set; }

    internal TaktCheck? Takt => field ??= TaktCheck.Of(Result.Found);
}
