namespace Taktwise.Web.Components;

/// <summary>A figure with its name and, where it needs one, its meaning.</summary>
internal sealed record Fact(string Name, string Value, string? Remark = null);

/// <summary>The report's words and figures.</summary>
internal static partial class Summary
{
    public static string Name(Line line) => string.IsNullOrWhiteSpace(line.Name) ? "Line balance" : line.Name;

    public static (string Style, string Text) Badge(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => ("optimal", "✓ Optimal"),
        SolveStatus.Feasible => ("feasible", "○ Feasible"),
        SolveStatus.Infeasible => ("infeasible", "✕ Infeasible"),
        _ => ("unknown", "? Unknown"),
    };

    /// <summary>The verdict, and the reason where the verdict does not hold it.</summary>
    public static string Verdict(SolveResult result)
    {
        var verdict = Wording.Verdict(result);
        if (result.Reason is { } reason && !verdict.Contains(reason, StringComparison.Ordinal))
            verdict += $"\n{reason}";
        return Planning.NoBalanceWording.WaysOut(result.WaysOut) is { } ways ? $"{verdict}\n{ways}" : verdict;
    }

    public static string Subject(Line line)
    {
        var shape = line.Layout switch
        {
            Layout.Straight => "Straight line",
            Layout.U => "U line",
            Layout.TwoSided => "Two-sided line",
            _ => $"Line with {Wording.Count(line.SideNames.Count, "side")}",
        };
        var goal = line.Goal switch
        {
            Objective.Operators => "fewest operators",
            Objective.Cycle => "shortest cycle time",
            _ => "most even loads",
        };
        var models = line.Models.Count > 1 ? $" · {line.Models.Count} models" : "";
        return $"{shape} · {Wording.Count(line.Tasks.Count, "task")}{models} · Goal: {goal}";
    }

    public static IEnumerable<Fact> Headlines(BalanceView view)
    {
        var (balance, metrics) = (view.Balance, view.Balance.Metrics);
        yield return new("Operators", $"{balance.Operators}", $"at {Wording.Count(metrics.Positions, "position")}");
        yield return new("Cycle time", view.Time(balance.CycleTime), view.Line.CycleLimit is null ? "achieved" : $"takt time {view.Time(view.Takt)}");
        yield return new("Line efficiency", Numbers.Percent(metrics.LineEfficiency), $"{view.Time(metrics.IdleTime)} idle per {(view.Line.CycleLimit is null ? "cycle" : "takt")}");
        if (metrics.OutputPerHour is { } output)
            yield return new("Output", Numbers.Short(output >= 10 ? Math.Round(output, 1) : output), "units per hour");
        if (view.Stations.FirstOrDefault(view.IsBottleneck) is { } bottleneck)
            yield return new("Bottleneck", Lettering.Fit($"Station {bottleneck.Code}", 100), Lettering.Fit(bottleneck.Station.Name ?? "sets the cycle time", 300));
    }

    public static IEnumerable<Fact> Measures(BalanceView view)
    {
        var (line, metrics) = (view.Line, view.Balance.Metrics);
        var work = view.Stations.Sum(station => (double)station.Station.Load * station.Station.Replicas);
        yield return new("Work per unit", view.Time(work), "The operators' loads, added up");
        yield return new("Balance delay", Numbers.Percent(metrics.BalanceDelay), "The share of the operators' time that is idle");
        yield return new("Smoothness index", Numbers.Short(metrics.SmoothnessIndex), "How far loads fall short of the largest; 0 is even");
        yield return new("Equal-piles index", Numbers.Short(metrics.EqualPilesIndex), "How far loads stray from their mean; 0 is even");
        if (line.Models.Count > 1)
        {
            yield return new("Weighted efficiency", Numbers.Percent(metrics.WeightedEfficiency), "Each model's efficiency, weighted by its demand");
            yield return new("Balance between stations", Numbers.Short(metrics.BalanceBetween), "0 when all stations are equally idle, 1 when only one is");
            yield return new("Balance within stations", Numbers.Short(metrics.BalanceWithin), "0 when idle time is spread evenly over the models");
        }

        if (line.PreferTogether.Count > 0)
            yield return new("Preferences met", $"{metrics.PreferencesMet} of {line.PreferTogether.Count}", "Groups of tasks that should share a station");
    }

    /// <summary>The models that get a yamazumi of their own: those in most demand, while the charts stay within a few pages.</summary>
    public static List<Model> ChartedModels(BalanceView view)
    {
        var most = view.Line.Models.Count < 2 ? 0 : Math.Min(8, 600 / Math.Max(1, view.Stations.Count));
        var chosen = view.Line.Models.OrderByDescending(model => model.Demand).Take(most).ToHashSet();
        return [.. view.Line.Models.Where(chosen.Contains)];
    }

    public static string Uncharted(int models) => $"Left out for length: the charts of the {Wording.Count(models, "model")} in least demand.";

    public static string Provenance(SolveResult result) => FormattableString.Invariant(
        $"Taktwise {typeof(Report).Assembly.GetName().Version?.ToString(3)} · method {result.Method} · seed {result.Seed} · solved in {result.Elapsed.TotalSeconds:0.00} s");
}
