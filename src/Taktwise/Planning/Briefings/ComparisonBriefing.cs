namespace Taktwise.Planning;

internal static class ComparisonBriefing
{
    /// <summary>The verdict alone: a comparison draws its own table and plot.</summary>
    public static Briefing Of(MethodComparison comparison)
    {
        const string Kind = "Comparison of methods";
        var results = comparison.Entries.Select(entry => entry.Result).ToList();
        if (results[0].Value is not { } best)
        {
            return results.Exists(result => result.Status == SolveStatus.Infeasible)
                ? new(Kind, comparison.Line, SolveStatus.Infeasible, "Impossible", comparison.Remark, [])
                : new(
                    Kind,
                    comparison.Line,
                    SolveStatus.Unknown,
                    "None found",
                    "No method found a balance or proved that there is none.",
                    []
                );
        }

        var winners = results.FindAll(result => result.Value == best);
        var proved = winners.Exists(result => result.Status == SolveStatus.Optimal);
        var verdict =
            $"{comparison.ValueName}: the best is {MethodComparison.Text(best)}, "
            + $"reached in {winners.Count} of {Wording.Count(results.Count, "run")}, "
            + $"by {Wording.List(winners.Select(result => result.Method).Distinct())}. "
            + $"{(proved ? "It is proved optimal." : "No method proved it optimal.")}";
        return new(
            Kind,
            comparison.Line,
            proved ? SolveStatus.Optimal : SolveStatus.Feasible,
            proved ? "Proved" : "Not proved",
            verdict,
            []
        );
    }
}
