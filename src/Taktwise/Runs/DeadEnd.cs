namespace Taktwise;

/// <summary>What a line without a balance is given in its place.</summary>
internal sealed record DeadEnd(Balance? Nearest, IReadOnlyList<WayOut> WaysOut);
