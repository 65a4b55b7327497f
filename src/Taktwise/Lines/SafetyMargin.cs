using MathNet.Numerics.Distributions;

namespace Taktwise;

/// <summary>
/// The time that a position keeps free under <see cref="Line.Confidence"/>: z times the root of its tasks' summed
/// variances.
/// It is counted in whole grains, rounded up, so that every part of the library gets exactly the same margin.
/// </summary>
internal sealed class SafetyMargin
{
    private SafetyMargin(Line line, double confidence)
    {
        var largest = line.Tasks.Max(task => task.Deviation ?? 0);
        Grain = 0.000_000_001m;
        while (Grain * 10_000 <= largest)
            Grain *= 10;
        var z = Normal.InvCDF(0, 1, confidence);
        Variances =
        [
            .. line.Tasks.Select(task => (long)Math.Ceiling(Math.Pow(z * (double)((task.Deviation ?? 0) / Grain), 2))),
        ];
    }

    /// <summary>At most a thousandth of the largest standard deviation.</summary>
    public decimal Grain { get; }

    /// <summary>For each task, the square of the grains that it would need alone.</summary>
    public long[] Variances { get; }

    public static SafetyMargin? Of(Line line) =>
        line.Confidence is { } confidence ? new(line, (double)confidence) : null;

    /// <summary>The margin for a sum of <see cref="Variances"/>.</summary>
    public static long Grains(long variance)
    {
        var root = (long)Math.Sqrt(variance);
        while (root * root < variance)
            root++;
        return root;
    }
}
