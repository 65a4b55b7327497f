namespace Taktwise;

/// <summary>Finds every fault of a line before anything is solved.</summary>
internal static class LineValidator
{
    /// <summary>Faults in the line's description. A line with neither cycle time nor operators has none.</summary>
    public static IReadOnlyList<LineError> Check(Line line)
    {
        if (LineSize.Check(line) is { } tooLarge)
            return [tooLarge];
        var check = new Validation(line);
        foreach (var rule in LineRules.All)
            rule.Validate(check);
        if (check.Errors.Count > 0)
            return check.Errors;
        foreach (var rule in LineRules.All)
            rule.ValidateLast(check);
        return check.Errors;
    }
}
