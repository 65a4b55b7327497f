using System.Numerics;

namespace Taktwise.CpSat;

/// <summary>A line's times as the smallest whole numbers that keep them exact.</summary>
internal sealed class ScaledTimes
{
    /// <summary>CP-SAT reports bounds as doubles, which are exact up to here with room to spare.</summary>
    public const long Largest = 1L << 50;

    public ScaledTimes(Line line)
    {
        Index = new(line);
        var whole = Array.ConvertAll(Index.Whole, Index.Counted);

        // A sided line times each task by itself; elsewhere it is the station's sum that must fit for every model.
        BigInteger[][] busy =
            line.IsSided || line.Capacity == CapacityRule.Average
                ? [Array.ConvertAll(Index.Busy, Index.Counted)]
                : [.. Index.Weights.Select((_, m) => Array.ConvertAll(Index.Busy, times => (BigInteger)times[m]))];
        var tick = CommonDivisor(busy.SelectMany(row => row).Concat(whole));
        Length = new(tick, Index.Unit);
        Whole = Divide(whole, tick, "times and demands");
        Busy = Array.ConvertAll(busy, row => Divide(row, tick, "times and demands"));
        Total = Whole.Sum();
        Replicas = [.. Enumerable.Range(0, whole.Length).Select(Index.Replicas)];
        Fastest = line.Stations.Count > 0 ? line.Stations.Max(site => site.Speed) : 1;
    }

    public LineIndex Index { get; }

    /// <summary>One tick in the line's time unit.</summary>
    public Fraction Length { get; }

    /// <summary>Each task's whole time, as the capacity rule counts it.</summary>
    public long[] Whole { get; }

    /// <summary>For each load that must fit a station, each task's part in it.</summary>
    public long[][] Busy { get; }

    /// <summary>No station can need more.</summary>
    public long Total { get; }

    /// <summary>The replicas that each task calls for.</summary>
    public int[] Replicas { get; }

    public decimal Fastest { get; }

    /// <summary>The largest load of the whole line.</summary>
    public long Work => Busy.Max(row => row.Sum());

    public static BigInteger CommonDivisor(IEnumerable<BigInteger> numbers) =>
        BigInteger.Max(1, numbers.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));

    public static BigInteger CommonMultiple(IEnumerable<BigInteger> numbers) =>
        numbers.Aggregate(BigInteger.One, (a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);

    /// <exception cref="LineException">The quotients add up to more than CP-SAT can hold.</exception>
    public static long[] Divide(BigInteger[] numbers, BigInteger divisor, string what) =>
        numbers.Aggregate(BigInteger.Add) / divisor > Largest
            ? throw TooFine(what)
            : Array.ConvertAll(numbers, number => (long)(number / divisor));

    public static LineException TooFine(string what) =>
        new(
            FaultCode.TooLarge,
            $"The cp-sat method cannot hold this line's {what} exactly: they have too many digits. "
                + $"Round them, or use the auto method."
        );

    /// <summary>The operators that the work fills at the line's cycle time.</summary>
    public int FewestOperators() =>
        (int)BigInteger.Min(int.MaxValue, (Length * Work / Index.Line.CycleLimit!.Value / Fastest).Ceiling());
}
