using BenchmarkDotNet.Attributes;
using Taktwise.Search;

namespace Taktwise.Benchmarks;

/// <summary>The innermost loop of a plain line's search, against the same loop a word at a time.</summary>
public class SubsetSumRows
{
    private const int Time = 137;

    private ulong[] row = [];
    private ulong[] sums = [];

    [Params(1000, 16_000)]
    public int Capacity { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        row = new ulong[SubsetSums.Stride(Capacity)];
        sums = [.. Enumerable.Range(0, SubsetSums.Stride(Capacity)).Select(word => SplitMix.Mix((ulong)word))];
    }

    [Benchmark(Baseline = true)]
    public void ByWord()
    {
        var (words, bits) = Math.DivRem(Time, 64);
        for (var word = words + 1; word < row.Length; word++)
            row[word] = sums[word] | (sums[word - words] << bits) | (sums[word - words - 1] >> (64 - bits));
    }

    [Benchmark]
    public void ByVector() => SubsetSums.Combine(row, sums, sums, Time);
}
