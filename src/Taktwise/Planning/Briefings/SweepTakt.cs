namespace Taktwise.Planning;

/// <summary>What a sweep says of the takt.</summary>
internal static class SweepTakt
{
    /// <summary>The smallest headcount that meets the takt, or how near the sweep comes. Null with no takt.</summary>
    public static string? Lead(SweepResult sweep)
    {
        var line = sweep.Line;
        if (line.Takt is not { } time)
            return null;
        var share = line.Utilisation is < 1 and var part ? $" at {Wording.Percent(part)} utilisation" : "";
        var takt = $"the takt of {Wording.Time(line, time)}{share}";
        if (sweep.FewestForTakt is not { } fewest)
        {
            return sweep.Points.Where(point => point.Result.HasBalance).MinBy(point => point.Result.Value) is { } best
                ? $"No balance found in this range meets {takt}. The fastest, with {Who(sweep, best)}, "
                    + $"{best.Takt!.Predicate}."
                : null;
        }

        var fewer = sweep.Points.Where(point => point.Operators == fewest.Operators - 1).ToList();
        var limit = (time * (line.Utilisation ?? 1)).ToDouble();
        var isProved = fewer.TrueForAll(point =>
            point.Result.Status is SolveStatus.Optimal or SolveStatus.Infeasible || point.Result.Bound > limit
        );
        var claim =
            fewer.Count == 0 && fewest.Operators > 1 ? " in this range"
            : isProved ? ""
            : " found";
        var lead = $"The smallest headcount{claim} that meets {takt} is {Who(sweep, fewest)}.";
        return fewer.Where(point => point.Result.HasBalance).MinBy(point => point.Result.Value) is { } next
            ? $"{lead} With {next.Operators} the line {next.Takt!.Predicate}."
            : lead;
    }

    /// <summary>A point's entry under "Takt".</summary>
    public static string Cell(SweepResult sweep, SweepPoint point) =>
        point.Takt is not { } check ? MeasureText.Missing
        : !check.IsMet ? $"{Wording.Exact(check.ShownShortfall)} short"
        : !check.IsOnTarget ? "over target"
        : point == sweep.FewestForTakt ? "met, fewest"
        : "met";

    /// <summary>What those entries count, to start the table's note.</summary>
    public static string Key(Line line) =>
        line.Takt is { } takt ? $"Short: units {TaktPeriod.Of(line, takt).Phrase}. " : "";

    private static string Who(SweepResult sweep, SweepPoint point) =>
        Wording.Count(point.Operators, "operator")
        + (
            sweep.Points[0].Result.Line.Layout == sweep.Points[^1].Result.Line.Layout
                ? ""
                : $" ({SweepBriefing.Name(point)})"
        );
}
