namespace Taktwise;

/// <summary>The most that a line or its file may hold, as docs/limits.md states it.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;

    /// <summary>Any file that is read, from a disk, a pipe or an upload.</summary>
    public const int FileBytes = 50 * Megabyte;

    public const int Tasks = 20_000;
    public const int Models = 200;
}
