namespace Taktwise;

/// <summary>How the workbench offers a number to type.</summary>
internal sealed record RuleField(string Label, string Hint)
{
    /// <summary>What an empty field means.</summary>
    public string Placeholder { get; init; } = "any";

    /// <summary>The edit's name in the undo history.</summary>
    public string Edit { get; init; } = $"Set the {char.ToLowerInvariant(Label[0])}{Label[1..]}";

    public string? Unit { get; init; }

    /// <summary>What is typed for a value of 1: 100 for a percentage.</summary>
    public decimal Scale { get; init; } = 1;

    /// <summary>When absent, the number must be above 0.</summary>
    public decimal? Least { get; init; }

    public decimal? Most { get; init; }
}
