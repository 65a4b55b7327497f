using System.Collections.Concurrent;

namespace Taktwise.Search;

/// <summary>One yes-or-no question: can so many operators do the line at this trial's cycle time?</summary>
internal sealed class Target(Trial trial, int operators)
{
    private const int MostSamples = 16;

    private readonly long[]?[] nearEnds = new long[2][];
    private readonly ConcurrentQueue<Sample> samples = [];

    public Trial Trial => trial;

    public int Operators => operators;

    /// <summary>See <see cref="LoadRequest.FarEnd"/>.</summary>
    public long[]? FarEnd(Direction direction) =>
        direction.Trial == trial ? Volatile.Read(ref nearEnds[direction.Order.IsReversed ? 0 : 1]) : null;

    /// <summary>Shows the relaxation a state that is being searched, and the operators that it has left.</summary>
    public void OfferSample(ReadOnlySpan<ulong> placed, int left)
    {
        if (samples.Count < MostSamples)
            samples.Enqueue(new(placed.ToArray(), left));
    }

    public Sample? TakeSample() => samples.TryDequeue(out var sample) ? sample : null;

    /// <summary>
    /// Records the most work that the first k stations of a direction hold in any balance that meets the target.
    /// </summary>
    public void LimitNearEnd(Direction direction, long[] work) =>
        Volatile.Write(ref nearEnds[direction.Order.IsReversed ? 1 : 0], work);

    internal sealed record Sample(ulong[] Placed, int Left);
}
