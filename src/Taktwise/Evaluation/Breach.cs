namespace Taktwise;

/// <summary>One way in which an assignment breaks a rule. Act on <see cref="Code"/>: the wording may change.</summary>
public sealed class Breach
{
    internal Breach(string rule, string code, string message)
    {
        Rule = rule;
        Code = code;
        Message = message;
    }

    /// <summary>The line-file key of the rule, such as <c>apart</c>.</summary>
    public string Rule { get; }

    /// <summary>
    /// How it is broken, such as <c>group-shares-station</c>. A code keeps its meaning in every release.
    /// </summary>
    public string Code { get; }

    /// <summary>The breach as a sentence.</summary>
    public string Message { get; }

    /// <summary>The ids of the tasks that take part in it.</summary>
    public IReadOnlyList<string> Tasks { get; internal init; } = [];

    /// <summary>The position of the station, where the breach is at one.</summary>
    public int? Position { get; internal init; }

    /// <summary>The side of that station, on a sided line.</summary>
    public string? Side { get; internal init; }

    /// <summary>How far past its limit the rule is, in the limit's unit. Null for a rule that has no degrees.</summary>
    public decimal? Amount { get; internal init; }

    /// <summary>The named quantity, for a breach of <see cref="Line.Limits"/>.</summary>
    public string? Quantity { get; internal init; }

    /// <summary>The id of the worker whom it is about, if any.</summary>
    public string? Worker { get; internal init; }

    /// <summary>Whether a station is past a limit, whichever of its tasks bring it there.</summary>
    internal bool IsOfStation { get; init; }

    /// <summary>Takes as equal the same breach, to the same degree, in two assignments of one line.</summary>
    internal static IEqualityComparer<Breach> Sameness { get; } =
        EqualityComparer<Breach>.Create((a, b) => a?.Identity == b?.Identity, breach => breach.Identity.GetHashCode());

    private (string Code, string? Subject, int? Position, string? Side, decimal? Amount, string Tasks) Identity =>
        (Code, Quantity ?? Worker, Position, Side, Amount, IsOfStation ? "" : string.Join('\0', Tasks));

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
