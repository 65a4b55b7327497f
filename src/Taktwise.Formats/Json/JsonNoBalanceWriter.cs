namespace Taktwise.Formats.Json;

/// <summary>Writes what stands in for a missing balance, under keys that no reader takes for one.</summary>
internal static class JsonNoBalanceWriter
{
    public static JsonText WithWaysOut(this JsonText json, IReadOnlyList<WayOut> ways) =>
        json.Rows("waysOut", ways.Select(way => Indented(Indented(WayOut(way)))));

    public static JsonText WithNearest(this JsonText json, Balance? nearest)
    {
        if (nearest is null)
            return json;
        var broken = new JsonText().WithBreaches(nearest);
        return json.Raw("nearest", Indented(Assignment(broken, nearest)));
    }

    private static string WayOut(WayOut way) =>
        new JsonText()
            .Add("change", way.Change)
            .Add("cycleTime", way.CycleTime)
            .Add("moreOperators", way.MoreOperators)
            .Add("moreStations", way.MoreStations)
            .Raw("balance", Indented(Assignment(new(), way.Balance)))
            .OnRows();

    private static string Assignment(JsonText json, Balance balance) =>
        json.Add("operators", balance.Operators)
            .Add("cycleTime", balance.CycleTime)
            .WithTakt(balance.Line, balance)
            .Rows("stations", balance.Stations.Select(station => JsonResultWriter.Station(station, balance.Line)))
            .OnRows();

    private static string Indented(string json) => json.Replace("\n", "\n  ", StringComparison.Ordinal);
}
