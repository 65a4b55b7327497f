using System.Diagnostics;

namespace Taktwise.CpSat.Staffing;

/// <summary>The time that a search, or a step of it, has left.</summary>
internal sealed class StaffClock(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public CancellationToken Token => cancellation;

    public TimeSpan Left => limit - Stopwatch.GetElapsedTime(started);

    /// <summary>From 0 to 1.</summary>
    public double Used => IsOver ? 1 : 1 - (Left / limit);

    public bool IsOver => cancellation.IsCancellationRequested || Left <= TimeSpan.Zero;

    /// <summary>A clock for this share of what is left.</summary>
    public StaffClock Part(double share) => new(Left * share, cancellation);
}
