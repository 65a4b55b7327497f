namespace Taktwise.Formats.Json;

/// <summary>Writes faults and breaches as data.</summary>
internal static class JsonFaults
{
    /// <summary>The broken rules twice: as sentences, and as data.</summary>
    public static JsonText WithBreaches(this JsonText json, Balance balance) =>
        json.Rows("brokenRules", balance.BrokenRules.Select(JsonText.Quote), evenIfEmpty: true)
            .Rows("breaches", balance.Breaches.Select(Breach), evenIfEmpty: true);

    /// <summary>What a fault says, apart from its place in a file.</summary>
    public static JsonText WithFault(this JsonText json, LineError fault, Audience audience)
    {
        var values = new JsonText();
        foreach (var (name, value) in fault.Values)
            values.Add(name, value);
        return json.Add("code", fault.Code)
            .Add("detail", fault.Text.In(audience))
            .Raw("values", fault.Values.Count == 0 ? null : values.OnOneRow())
            .Raw("remedy", fault.Remedy is { } remedy ? Remedy(remedy) : null);
    }

    /// <summary>What stands in for an answer when the input has faults.</summary>
    public static string Write(IReadOnlyList<LineError> faults, Audience audience) =>
        new JsonText()
            .Add("formatVersion", Keywords.FormatVersion)
            .Rows("errors", faults.Select(fault => PlaceOf(fault).WithFault(fault, audience).OnOneRow()))
            .OnRows();

    private static JsonText PlaceOf(LineError fault) =>
        new JsonText()
            .Add("place", fault.Place)
            .Add("sheet", fault.Sheet)
            .Raw("rows", fault.Rows.Count == 0 ? null : JsonText.List(fault.Rows.Select(Numbers.Text)))
            .Add("key", fault.Key);

    private static string Remedy(Remedy remedy) =>
        new JsonText()
            .Add("code", remedy.Code)
            .Add("settings", remedy.Settings)
            .Add("values", remedy.Values)
            .OnOneRow();

    private static string Breach(Breach breach) =>
        new JsonText()
            .Add("rule", breach.Rule)
            .Add("code", breach.Code)
            .Raw("tasks", JsonText.List(breach.Tasks.Select(JsonText.Quote)))
            .Add("position", breach.Position)
            .Add("side", breach.Side)
            .Add("quantity", breach.Quantity)
            .Add("worker", breach.Worker)
            .Add("amount", breach.Amount)
            .OnOneRow();
}
