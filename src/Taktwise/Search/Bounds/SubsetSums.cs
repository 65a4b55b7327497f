using System.Numerics;
using System.Runtime.CompilerServices;

namespace Taktwise.Search;

/// <summary>Rows of bits in which bit s says that some choice of jobs adds up to s ticks.</summary>
internal static class SubsetSums
{
    /// <summary>A row starts with this many zero words, so that a shift needs no special first step.</summary>
    public const int Margin = 1;

    public static int Stride(long most) => Margin + (int)(most >> 6) + 1;

    /// <summary>The sums of <paramref name="without"/>, and those of <paramref name="with"/> plus a time.</summary>
    public static void Combine(Span<ulong> row, ReadOnlySpan<ulong> without, ReadOnlySpan<ulong> with, long time)
    {
        var words = (int)Math.Min(time >> 6, row.Length);
        var bits = (int)(time & 63);
        var word = Math.Min(words + Margin, row.Length);
        without[..word].CopyTo(row);
        for (; word + Vector<ulong>.Count <= row.Length; word += Vector<ulong>.Count)
        {
            var shifted =
                (new Vector<ulong>(with[(word - words)..]) << bits)
                | (new Vector<ulong>(with[(word - words - 1)..]) >>> 1 >>> (63 - bits));
            (new Vector<ulong>(without[word..]) | shifted).CopyTo(row[word..]);
        }

        for (; word < row.Length; word++)
            row[word] = without[word] | (with[word - words] << bits) | (with[word - words - 1] >> 1 >> (63 - bits));
    }

    /// <summary>
    /// Whether the row at an offset has a sum from <paramref name="least"/> to <paramref name="most"/>, neither
    /// negative.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAny(ulong[] rows, int offset, long least, long most)
    {
        var word = offset + Margin + (int)(least >> 6);
        var last = offset + Margin + (int)(most >> 6);
        var bits = rows[word] & (ulong.MaxValue << (int)least);
        while (word < last)
        {
            if (bits != 0)
                return true;
            bits = rows[++word];
        }

        return (bits & (ulong.MaxValue >> (63 - (int)(most & 63)))) != 0;
    }
}
