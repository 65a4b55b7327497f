namespace Taktwise.CpSat;

/// <summary>What the tasks take one kind of operator, as whole numbers.</summary>
/// <param name="Whole">Each task's whole time, as the capacity rule counts it.</param>
/// <param name="Busy">For each load that must fit a station, each task's part in it.</param>
/// <param name="Total">No station can need more.</param>
/// <param name="Pace">How many of these ticks make one of <see cref="ScaledTimes.Length"/>.</param>
/// <param name="PerStep">How many make one of <see cref="ChangeoverSteps"/>.</param>
internal sealed record TaskTicks(long[] Whole, long[][] Busy, long Total, Fraction Pace, long PerStep);
