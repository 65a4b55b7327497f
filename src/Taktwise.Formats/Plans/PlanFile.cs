using System.Text.Json;
using Taktwise.Formats.Json;
using Taktwise.Formats.Reading;
using Taktwise.Planning;
using Taktwise.Simulation;

namespace Taktwise.Formats;

/// <summary>Reads today's assignment from a saved answer, and writes planning answers as JSON.</summary>
public static partial class PlanFile
{
    /// <summary>The places of the tasks in a JSON result of a solve, an evaluation or a rebalancing.</summary>
    /// <exception cref="LineException">The file cannot be read, or holds no balance.</exception>
    public static IReadOnlyList<TaskPlace> ReadPlaces(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var text = InputFile.LoadText(path);
        try
        {
            using var json = JsonDocument.Parse(text, new() { MaxDepth = Limits.JsonDepth, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            TaskPlace[] places =
            [
                .. from station in json.RootElement.GetProperty("stations").EnumerateArray()
                   from task in station.GetProperty("tasks").EnumerateArray()
                   select new TaskPlace(task.GetProperty("id").ToString(), Numbers.Whole(station.GetProperty("position").GetDecimal()) ?? throw new FormatException())
                   {
                       Side = station.TryGetProperty("side", out var side) ? side.GetString() : null,
                       Leg = !task.TryGetProperty("leg", out var leg) ? null : leg.GetString() switch { "front" => Leg.Front, "back" => Leg.Back, _ => throw new FormatException() },
                   },
            ];
            return places.Length > 0 ? places : throw new LineException($"{path}: this result holds no balance. Save one that does.");
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            var row = failure is JsonException { LineNumber: { } number } ? $", row {number + 1}" : "";
            throw new LineException($"{path}{row}: this is not a saved result, with \"stations\" that each have a whole \"position\" and \"tasks\". Save one with --output result.json.");
        }
    }

    /// <summary>Today's balance and its broken rules, with the two best balances as results.</summary>
    public static string ToJson(Review review)
    {
        ArgumentNullException.ThrowIfNull(review);
        return Scored(review.Today)
            .Raw("shortestCycle", Nested(review.ShortestCycle))
            .Raw("fewestOperators", Nested(review.FewestOperators))
            .OnRows();
    }

    /// <summary>Each measure as a mean and the half-width of its 95% confidence interval.</summary>
    public static string ToJson(SimulationResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (balance, models) = (result.Balance, new JsonText());
        foreach (var (model, time) in result.ModelFlowTimes)
            models.Raw(model, Of(time));
        var perHour = balance.Metrics.OutputPerHour * (double)balance.CycleTime;
        return Start(balance.Line)
            .Add("seed", result.Options.Seed)
            .Add("replications", result.Options.Replications)
            .Add("units", result.Options.Units)
            .Add("warmUp", result.Options.WarmUp)
            .Add("taskCompletions", result.TaskCompletions)
            .Rows("brokenRules", balance.BrokenRules.Select(JsonText.Quote), evenIfEmpty: true)
            .Raw("throughput", Of(result.Throughput))
            .Raw("outputPerHour", perHour is { } hour ? Of(new(result.Throughput.Mean * hour, result.Throughput.HalfWidth * hour)) : null)
            .Raw("flowTime", Of(result.FlowTime))
            .Raw("modelFlowTimes", models.OnOneRow())
            .Raw("workInProcess", Of(result.WorkInProcess))
            .Raw("bottleneck", JsonResultWriter.Place(result.Bottleneck).OnOneRow())
            .Raw("replicaGain", Of(result.ReplicaGain))
            .Rows("stations", result.Stations.Select(each => JsonResultWriter.Place(each.Station)
                .Raw("busy", Of(each.Busy)).Raw("blocked", Of(each.Blocked)).Raw("starved", Of(each.Starved)).Raw("down", Of(each.Down))
                .Raw("overruns", result.Options.Paced ? Of(each.Overruns) : null).OnOneRow()))
            .OnRows();

        static string Of(Estimate value) => new JsonText().Add("mean", JsonResultWriter.Rounded(value.Mean)).Add("halfWidth", JsonResultWriter.Rounded(value.HalfWidth)).OnOneRow();
    }

    /// <summary>A measured balance with the rules that it breaks. It has no status, since nothing is claimed of it.</summary>
    internal static string ToJson(Balance balance) => Scored(balance).OnRows();

    private static JsonText Scored(Balance balance) => Start(balance.Line).Rows("brokenRules", balance.BrokenRules.Select(JsonText.Quote), evenIfEmpty: true).With(balance);

    private static JsonText Start(Line line) => new JsonText().Add("formatVersion", Keywords.FormatVersion).Add("timeUnit", line.TimeUnit);

    private static string Nested(SolveResult result, string indent = "  ") => JsonResultWriter.Write(result).Replace("\n", "\n" + indent, StringComparison.Ordinal);

    /// <summary>Adds a balance under the keys that a result has for it.</summary>
    private static JsonText With(this JsonText json, Balance? balance) => json
        .Raw("operators", JsonResultWriter.OrNull(balance?.Operators))
        .Raw("cycleTime", JsonResultWriter.OrNull(balance?.CycleTime))
        .Rows("stations", balance?.Stations.Select(station => JsonResultWriter.Station(station, balance.Line)) ?? [], evenIfEmpty: true)
        .Raw("metrics", balance is null ? "{}" : JsonResultWriter.Metrics(balance.Metrics, balance.Line));
}
