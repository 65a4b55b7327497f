namespace Taktwise.Search;

/// <summary>The part of a state beyond its jobs. Each half stays 0 on lines where it does not matter.</summary>
/// <param name="Position">The first free position.</param>
/// <param name="Manned">The positions manned so far.</param>
internal readonly record struct FloorState(int Position, int Manned)
{
    public ulong Key => ((ulong)Position << 32) | (uint)Manned;
}
