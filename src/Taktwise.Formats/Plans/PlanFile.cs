using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Formats;

/// <summary>Reads today's assignment from a saved answer, and writes planning answers as JSON.</summary>
public static partial class PlanFile
{
    /// <summary>Today's balance and its broken rules, with the two best balances as results.</summary>
    public static string ToJson(Review review)
    {
        ArgumentNullException.ThrowIfNull(review);
        return Scored(review.Today)
            .Raw("shortestCycle", Nested(review.ShortestCycle))
            .Raw("fewestOperators", Nested(review.FewestOperators))
            .OnRows();
    }

    /// <summary>
    /// A measured balance with the rules that it breaks. It has no status, since nothing is claimed of it.
    /// </summary>
    internal static string ToJson(Balance balance) => Scored(balance).OnRows();

    private static JsonText Scored(Balance balance) =>
        Start(balance.Line).WithBreaches(balance).WithTakt(balance.Line, balance).With(balance);

    private static JsonText Start(Line line) =>
        new JsonText().Add("formatVersion", Keywords.FormatVersion).Add("timeUnit", line.TimeUnit);

    private static string Nested(SolveResult result, string indent = "  ") =>
        JsonResultWriter.Write(result).Replace("\n", "\n" + indent, StringComparison.Ordinal);

    /// <summary>Adds a balance under the keys that a result has for it.</summary>
    private static JsonText With(this JsonText json, Balance? balance) =>
        json.Raw("operators", JsonResultWriter.OrNull(balance?.Operators))
            .Raw("cycleTime", JsonResultWriter.OrNull(balance?.CycleTime))
            .Rows(
                "stations",
                balance?.Stations.Select(station => JsonResultWriter.Station(station, balance.Line)) ?? [],
                evenIfEmpty: true
            )
            .Raw("metrics", balance is null ? "{}" : JsonResultWriter.Metrics(balance));
}
