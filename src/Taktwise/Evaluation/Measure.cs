namespace Taktwise;

/// <summary>One figure of a balance, as people are shown it. <see cref="MeasureList"/> has them all.</summary>
internal sealed class Measure
{
    /// <summary>The key in the JSON result, where it has one.</summary>
    public required string Key { get; init; }

    public required string Name { get; init; }

    /// <summary>One line for a reader who does not know the name.</summary>
    public required string Meaning { get; init; }

    public required MeasureKind Kind { get; init; }

    public required Better Better { get; init; }

    /// <summary>The value, or null where the line does not define one.</summary>
    public required Func<Balance, double?> Value { get; init; }

    /// <summary>When the value is worth showing. Without this, whenever there is one.</summary>
    public Func<Balance, bool>? When { get; init; }

    /// <summary>When a page shows it at the top, in large type. Without this, never.</summary>
    public Func<Balance, bool>? Headline { get; init; }

    /// <summary>What a comparison shows where there is no value, if that has a reason.</summary>
    public Func<Balance, string?>? Absence { get; init; }

    /// <summary>A unit that depends on the line, and that the kind does not give.</summary>
    public Func<Line, string?>? OwnUnit { get; init; }

    /// <summary>A few words that put a headline's value in context.</summary>
    public Func<Balance, string>? Caption { get; init; }

    /// <summary>The value in words, where the number alone says too little: "2 of 3".</summary>
    public Func<Balance, string>? Phrase { get; init; }

    public bool IsHeadlineOf(Balance balance) => Headline?.Invoke(balance) == true;

    public bool AppliesTo(Balance balance) => (When is null || When(balance)) && Value(balance) is not null;
}
