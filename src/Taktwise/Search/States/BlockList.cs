namespace Taktwise.Search;

/// <summary>Records of one length in blocks, so that growing never copies them or needs twice the memory.</summary>
internal sealed class BlockList<T>(int length)
    where T : unmanaged
{
    private readonly int blockBits = Math.Clamp(13 - int.Log2(length), 2, 13);
    private readonly List<T[]> blocks = [];

    public int Count { get; private set; }

    public long Bytes =>
        ((long)blocks.Count * length * System.Runtime.CompilerServices.Unsafe.SizeOf<T>()) << blockBits;

    public Span<T> this[int index] =>
        blocks[index >> blockBits].AsSpan((index & ((1 << blockBits) - 1)) * length, length);

    public ref T At(int index) => ref blocks[index >> blockBits][(index & ((1 << blockBits) - 1)) * length];

    /// <summary>Adds a record for the caller to fill.</summary>
    public int Add()
    {
        if (Count >> blockBits == blocks.Count)
            blocks.Add(new T[length << blockBits]);
        return Count++;
    }

    public void Clear() => Count = 0;
}
