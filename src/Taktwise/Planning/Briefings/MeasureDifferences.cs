namespace Taktwise.Planning;

/// <summary>
/// A measure of one balance, with how far it lies from the first balance's and whether that is for the better.
/// </summary>
internal sealed record Measured(string Value, string? Difference = null, bool? IsBetter = null);

/// <summary>The measures of several balances, each set against the first.</summary>
internal static class MeasureDifferences
{
    public static List<(string Name, Measured[] Cells)> Of(IReadOnlyList<Balance?> balances)
    {
        Measured[] Cells(Measure measure) => [.. balances.Select(balance => Cell(measure, balance, balances[0]))];
        return [.. MeasureList.OfAny(balances).Select(measure => (measure.Name, Cells(measure)))];
    }

    private static Measured Cell(Measure measure, Balance? balance, Balance? first)
    {
        var text = measure.Text(balance);
        if (balance is null || first is null || Difference(measure, balance, first) is not { } difference)
            return new(text);
        var size = measure.Text(balance.Line, Math.Abs(difference));
        if (measure.Kind == MeasureKind.Share)
            size = size.Replace("%", " points", StringComparison.Ordinal);
        return new(text, (difference > 0 ? "+" : "−") + size, IsBetter(measure, balance, difference));
    }

    /// <summary>Null where the two values cannot be subtracted, or are shown as the same.</summary>
    private static double? Difference(Measure measure, Balance balance, Balance first)
    {
        if (measure.Kind == MeasureKind.Position || measure.Unit(balance.Line) != measure.Unit(first.Line))
            return null;
        if (measure.Value(balance) is not { } value || measure.Value(first) is not { } other)
            return null;
        return measure.Rounded(value) == measure.Rounded(other) ? null : value - other;
    }

    private static bool? IsBetter(Measure measure, Balance balance, double difference)
    {
        if (measure.Better == Better.Neither)
            return null;
        if (measure.Better != (difference > 0 ? Better.Higher : Better.Lower))
            return false;

        // Nothing is won by breaking a rule, so such a balance is never called better.
        return balance.BrokenRules.Count == 0 ? true : null;
    }
}
