namespace Taktwise.Formats.Json;

/// <summary>Writes the takt of an answer's line, and whether the answer meets it.</summary>
internal static class JsonTaktWriter
{
    /// <summary>Adds nothing for a line without a takt, and the time alone where there is no balance.</summary>
    public static JsonText WithTakt(this JsonText json, Line line, Balance? balance) =>
        TaktCheck.Of(balance) is { } check
            ? json.WithTakt(check, balance!)
            : json.Raw("takt", line.Takt is { } takt ? Target(line, takt).OnOneRow() : null);

    /// <summary>The check may be of another cycle time than the balance's, such as a simulated one.</summary>
    public static JsonText WithTakt(this JsonText json, TaktCheck? check, Balance balance) =>
        check is null
            ? json
            : json.Raw(
                "takt",
                Target(check.Line, check.Takt)
                    .Raw("met", Flag(check.IsMet))
                    .Raw(
                        "withinUtilisation",
                        check.Line.Utilisation is null ? null : Flag(TaktCheck.Of(balance)!.IsOnTarget)
                    )
                    .Add("per", check.Period.Key)
                    .Add("wanted", JsonResultWriter.Rounded(check.Wanted.ToDouble()))
                    .Add("output", JsonResultWriter.Rounded(check.Output?.ToDouble()))
                    .Add("shortfall", JsonResultWriter.Rounded(check.Shortfall.ToDouble()))
                    .OnOneRow()
            );

    private static JsonText Target(Line line, Fraction takt) =>
        new JsonText().Add("time", takt.ToDecimal()).Add("utilisation", line.Utilisation);

    private static string Flag(bool value) => value ? "true" : "false";
}
