namespace Taktwise.Search;

/// <summary>Where a job is in an <see cref="Allocation"/>.</summary>
/// <param name="Station">The index in <see cref="Allocation.Stations"/>.</param>
/// <param name="Position">The index of the station's position.</param>
/// <param name="Leg">1 on the back leg of a U; otherwise 0.</param>
/// <param name="Stage">Rises along the product's way: over the front legs and then, on a U, the back legs.</param>
internal readonly record struct Place(int Station, int Position, int Leg, int Stage);

/// <summary>One job's part in a <see cref="Change"/>.</summary>
internal readonly record struct Relocation(int Job, Place From, Place To);
