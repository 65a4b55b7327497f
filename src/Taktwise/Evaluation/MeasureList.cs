namespace Taktwise;

/// <summary>
/// The measures of a balance. The terminal, the report, the workbook, the workbench and the comparisons all walk this
/// list, so an entry in <see cref="All"/> shows in each of them.
/// </summary>
internal static class MeasureList
{
    /// <summary>As many as the verdict has, so that a cycle time reads the same there.</summary>
    private const int CycleDecimals = 4;

    public static readonly Measure TaktTime = new()
    {
        Key = "taktTime",
        Name = "Takt time",
        Meaning = "The longest that a station may take",
        Kind = MeasureKind.Time,
        Better = Better.Neither,
        Value = balance => balance.Line.CycleLimit?.ToDouble(),
        Decimals = CycleDecimals,
    };

    public static readonly Measure CycleTime = new()
    {
        Key = "cycleTime",
        Name = "Achieved cycle time",
        Meaning = "The longest that any station needs",
        Kind = MeasureKind.Time,
        Better = Better.Lower,
        Value = balance => (double)balance.CycleTime,
        Decimals = CycleDecimals,
        IsHeadline = true,
        Caption = balance => HasTakt(balance) ? $"takt time {TaktTime.Text(balance)}" : "no takt time is set",
    };

    public static readonly Measure IdleTime = new()
    {
        Key = "idleTime",
        Name = "Idle time per cycle",
        Meaning = "The operators' idle time, added up",
        Kind = MeasureKind.Time,
        Better = Better.Lower,
        Value = balance => balance.Metrics.IdleTime,
    };

    public static readonly Measure EqualPilesIndex = new()
    {
        Key = "equalPilesIndex",
        Name = "Equal-piles index",
        Meaning = "How far loads stray from their mean; 0 is even",
        Kind = MeasureKind.Index,
        Better = Better.Lower,
        Value = balance => balance.Metrics.EqualPilesIndex,
    };

    /// <summary>In the order shown. Those that other code refers to are named above.</summary>
    public static readonly IReadOnlyList<Measure> All =
    [
        new()
        {
            Key = "operators",
            Name = "Operators",
            Meaning = "The people on the line, replicas included",
            Kind = MeasureKind.Count,
            Better = Better.Lower,
            Value = balance => balance.Operators,
            IsHeadline = true,
            Caption = balance => $"at {Wording.Count(balance.Metrics.Positions, "position")}",
        },
        new()
        {
            Key = "positions",
            Name = "Positions",
            Meaning = "The places that have an operator",
            Kind = MeasureKind.Count,
            Better = Better.Lower,
            Value = balance => balance.Metrics.Positions,
        },
        TaktTime,
        CycleTime,
        IdleTime,
        new()
        {
            Key = "lineEfficiency",
            Name = "Line efficiency",
            Meaning = "The share of the operators' time that is work",
            Kind = MeasureKind.Share,
            Better = Better.Higher,
            Value = balance => balance.Metrics.LineEfficiency,
            IsHeadline = true,
            Caption = balance => $"{IdleTime.Text(balance)} idle per {(HasTakt(balance) ? "takt" : "cycle")}",
        },
        new()
        {
            Key = "balanceDelay",
            Name = "Balance delay",
            Meaning = "The share of the operators' time that is idle",
            Kind = MeasureKind.Share,
            Better = Better.Lower,
            Value = balance => balance.Metrics.BalanceDelay,
        },
        new()
        {
            Key = "achievedEfficiency",
            Name = "Efficiency at achieved cycle",
            Meaning = "The line efficiency if the line runs as fast as it can",
            Kind = MeasureKind.Share,
            Better = Better.Higher,
            Value = balance => EfficiencyAtAchievedCycle(balance),
            When = HasTakt,
        },
        new()
        {
            Key = "outputPerHour",
            Name = "Output per hour",
            Meaning = "Units made at the achieved cycle time",
            Kind = MeasureKind.Rate,
            Better = Better.Higher,
            Value = balance => balance.Metrics.OutputPerHour,
            IsHeadline = true,
            Caption = _ => "units at the achieved cycle",
        },
        new()
        {
            Key = "outputPerOperatorHour",
            Name = "Output per operator and hour",
            Meaning = "The output, divided by the operators",
            Kind = MeasureKind.Rate,
            Better = Better.Higher,
            Value = balance => balance.Metrics.OutputPerHour / balance.Operators,
        },
        new()
        {
            Key = "bottleneck",
            Name = "Bottleneck",
            Meaning = "The first station that needs the achieved cycle time",
            Kind = MeasureKind.Position,
            Better = Better.Neither,
            Value = balance => balance.Metrics.Bottleneck.Position,
            Phrase = balance => Place(balance.Metrics.Bottleneck),
            IsHeadline = true,
            Caption = balance => balance.Metrics.Bottleneck.Name ?? "sets the cycle time",
        },
        new()
        {
            Key = "workPerUnit",
            Name = "Work per unit",
            Meaning = "The operators' loads, added up",
            Kind = MeasureKind.Time,
            Better = Better.Neither,
            Value = balance => Work(balance),
        },
        new()
        {
            Key = "smoothnessIndex",
            Name = "Smoothness index",
            Meaning = "How far loads fall short of the largest; 0 is even",
            Kind = MeasureKind.Time,
            Better = Better.Lower,
            Value = balance => balance.Metrics.SmoothnessIndex,
        },
        EqualPilesIndex,
        new()
        {
            Key = "weightedEfficiency",
            Name = "Weighted efficiency",
            Meaning = "Each model's efficiency, weighted by its demand",
            Kind = MeasureKind.Share,
            Better = Better.Higher,
            Value = balance => balance.Metrics.WeightedEfficiency,
            When = HasSeveralModels,
        },
        new()
        {
            Key = "balanceBetween",
            Name = "Balance between stations",
            Meaning = "0 when all stations are equally idle, 1 when only one is",
            Kind = MeasureKind.Index,
            Better = Better.Lower,
            Value = balance => balance.Metrics.BalanceBetween,
            When = HasSeveralModels,
        },
        new()
        {
            Key = "balanceWithin",
            Name = "Balance within stations",
            Meaning = "0 when idle time is spread evenly over the models",
            Kind = MeasureKind.Index,
            Better = Better.Lower,
            Value = balance => balance.Metrics.BalanceWithin,
            When = HasSeveralModels,
        },
        new()
        {
            Key = "preferencesMet",
            Name = "Preferences met",
            Meaning = "Groups of tasks that should share a station, and do",
            Kind = MeasureKind.Count,
            Better = Better.Higher,
            Value = balance => balance.Metrics.PreferencesMet,
            When = balance => balance.Line.PreferTogether.Count > 0,
            Phrase = balance => $"{balance.Metrics.PreferencesMet} of {balance.Line.PreferTogether.Count}",
        },
        new()
        {
            Key = "brokenRules",
            Name = "Broken rules",
            Meaning = "How often the assignment breaks a rule of the line",
            Kind = MeasureKind.Count,
            Better = Better.Lower,
            Value = balance => balance.BrokenRules.Count,
            When = balance => balance.BrokenRules.Count > 0,
        },
    ];

    /// <summary>The measures that apply to a balance.</summary>
    public static IEnumerable<Measure> Of(Balance balance) => All.Where(measure => measure.AppliesTo(balance));

    /// <summary>The rows of a comparison: the measures that apply to at least one of the balances.</summary>
    public static IEnumerable<Measure> OfAny(IReadOnlyList<Balance?> balances) =>
        All.Where(measure => balances.Any(balance => balance is not null && measure.AppliesTo(balance)));

    /// <summary>Work over operators times the achieved cycle time, which no takt time affects.</summary>
    public static double EfficiencyAtAchievedCycle(Balance balance) =>
        balance.CycleTime == 0 ? 1 : Work(balance) / (balance.Operators * (double)balance.CycleTime);

    private static double Work(Balance balance) =>
        balance.Stations.Sum(station => (double)station.Load * station.Replicas);

    private static bool HasTakt(Balance balance) => balance.Line.CycleLimit is not null;

    private static bool HasSeveralModels(Balance balance) => balance.Line.Models.Count > 1;

    private static string Place(Station station) => $"Station {station.Position} {station.Side}".TrimEnd();
}
