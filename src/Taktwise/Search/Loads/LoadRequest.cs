namespace Taktwise.Search;

/// <summary>Which loads a search wants after a state.</summary>
/// <param name="FloorState">How far along the floor the state is.</param>
/// <param name="Operators">The operators that are left, the next station's included.</param>
/// <param name="Quota">About how many loads are enough.</param>
internal readonly record struct LoadRequest(FloorState FloorState, int Operators, long Quota)
{
    /// <summary>
    /// Whether a load that is left out costs a proof. If not, the builder spends its quota on promising ones.
    /// </summary>
    public bool IsExhaustive { get; init; }

    /// <summary>
    /// For smoothing: the mean load per operator to keep within. Without it, only full stations are built.
    /// </summary>
    public (double Least, double Most)? Window { get; init; }

    /// <summary>
    /// Entry k is the most work that the last k stations can hold, where a search from that end has shown it.
    /// </summary>
    public long[]? FarEnd { get; init; }
}
