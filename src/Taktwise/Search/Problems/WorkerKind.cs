namespace Taktwise.Search;

/// <summary>Workers whom no job can tell apart, with the jobs' times in ticks of their own that keep them exact.</summary>
internal sealed class WorkerKind
{
    /// <summary>Indexes in <see cref="Line.Workers"/>; mere numbers on a line without workers.</summary>
    public required int[] Members { get; init; }

    /// <summary>The problem's jobs as these workers do them.</summary>
    public required Job[] Jobs { get; init; }

    public required ulong[] Able { get; init; }

    /// <summary>One of its ticks, in the line's time unit.</summary>
    public required Fraction Tick { get; init; }

    /// <summary>See <see cref="Problem.Grain"/>.</summary>
    public required long Grain { get; init; }

    /// <summary>See <see cref="Problem.SetupTick"/>.</summary>
    public required long SetupTick { get; init; }

    /// <summary>See <see cref="Problem.TotalSpan"/>.</summary>
    public required long TotalSpan { get; init; }

    /// <summary>The position, from 0, that its one member is pinned to; or -1.</summary>
    public int PinnedPosition { get; init; } = -1;

    /// <summary>The side that its one member is pinned to; or -1.</summary>
    public int PinnedSide { get; init; } = -1;

    public bool IsPinned => PinnedPosition >= 0;

    public bool MayStand(int position, int side) =>
        !IsPinned || (PinnedPosition == position && (PinnedSide < 0 || PinnedSide == side));

    public long Margin(long variance) => variance == 0 ? 0 : Grain * SafetyMargin.Grains(variance);
}
