using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// The container of .xls workbooks, of other old Office files, and of all that Office encrypts: [MS-CFB].
/// Only what a stream needs is checked, since many programs write files that break the rest, and Excel opens them.
/// </summary>
internal sealed class CompoundFile
{
    private const int EntryLength = 128;
    private const int SmallSector = 64;
    private const int SmallStream = 4096;
    private const byte Storage = 1;
    private const byte Root = 5;

    private readonly byte[] bytes;
    private readonly int sector;
    private readonly int[] next;
    private readonly Entry[] entries;
    private readonly List<Entry> top;

    public CompoundFile(byte[] bytes)
    {
        this.bytes = bytes;
        sector = bytes[30] is 9 or 12 ? 1 << bytes[30] : throw new InvalidDataException();
        next = Allocation();
        entries = [.. Chain(Header(48)).Chunk(EntryLength).Where(entry => entry.Length == EntryLength).Select(EntryOf)];
        top = Array.Exists(entries, entry => entry.Type == Storage) ? Children(entries[0]) : [.. entries.Skip(1)];
    }

    /// <summary>Whether all of its directory is there.</summary>
    public bool IsWhole =>
        entries is [{ Type: Root }, ..]
        && entries.All(entry =>
            entry.Type == 0 || Math.Max(entry.Child, Math.Max(entry.Left, entry.Right)) < entries.Length
        );

    private ReadOnlySpan<byte> Sectors => bytes.AsSpan(sector);

    /// <summary>Whether the file itself has this stream, and not just an object that is embedded in it.</summary>
    public bool Has(string name) => Find(name) is not null;

    public bool HasAnywhere(string name) => Array.Exists(entries, entry => entry.Name == name);

    /// <summary>Null if there is no such stream.</summary>
    public byte[]? Stream(string name)
    {
        if (Find(name) is not { } entry)
            return null;
        var data =
            entry.Length >= SmallStream
                ? Follow(Sectors, sector, next, entry.Start, entry.Length)
                : Follow(Chain(entries[0].Start), SmallSector, Numbers(Chain(Header(60))), entry.Start, entry.Length);
        return data.Length >= entry.Length ? data : throw new InvalidDataException();
    }

    private static int[] Numbers(ReadOnlySpan<byte> data)
    {
        var numbers = new int[data.Length / 4];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = ReadInt32LittleEndian(data[(4 * i)..]);
        return numbers;
    }

    private static Entry EntryOf(byte[] data)
    {
        var links = Numbers(data.AsSpan(68, 12));
        var place = Numbers(data.AsSpan(116, 8));
        var name = Encoding.Unicode.GetString(data, 0, Math.Min(64, (int)data[64])).Split('\0')[0];
        return new(name, data[66], links[0], links[1], links[2], place[0], (uint)place[1]);
    }

    /// <summary>A sector, or what there is of it: the last one is often short.</summary>
    private static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> area, int size, int index) =>
        index < 0 || (long)index * size >= area.Length
            ? []
            : area.Slice(index * size, Math.Min(size, area.Length - (index * size)));

    private static byte[] Follow(ReadOnlySpan<byte> area, int size, int[] next, int start, long length)
    {
        using var data = new MemoryStream();
        var seen = new HashSet<int>();
        for (var at = start; at >= 0 && data.Length < length; at = at < next.Length ? next[at] : -1)
        {
            var piece = Slice(area, size, at);
            var wanted = (int)Math.Min(size, length - data.Length);
            if (!seen.Add(at))
                throw new InvalidDataException();
            data.Write(piece[..Math.Min(piece.Length, wanted)]);
            if (piece.Length < wanted)
                break;
        }

        return data.ToArray();
    }

    private int Header(int offset) => ReadInt32LittleEndian(bytes.AsSpan(offset));

    private byte[] Chain(int start) => Follow(Sectors, sector, next, start, long.MaxValue);

    private Entry? Find(string name) => top.Find(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>For each sector, the one that follows it.</summary>
    private int[] Allocation()
    {
        var perSector = sector / 4;
        var needed = (bytes.Length / sector / perSector) + 1;

        // The header lists the table's first 109 sectors. Each further list ends with the place of the next.
        var places = Numbers(bytes.AsSpan(76, 109 * 4)).ToList();
        var at = Header(68);
        while (places.Count < needed && Numbers(Slice(Sectors, sector, at)) is [_, _, ..] list)
        {
            places.AddRange(list[..^1]);
            at = list[^1];
        }

        var table = new int[needed * perSector];
        Array.Fill(table, -1);
        foreach (var (index, place) in places.Take(needed).Index())
            Numbers(Slice(Sectors, sector, place)).CopyTo(table, index * perSector);
        return table;
    }

    private List<Entry> Children(Entry parent)
    {
        var children = new List<Entry>();
        var seen = new HashSet<int>();
        var waiting = new Stack<int>([parent.Child]);
        while (waiting.TryPop(out var index))
        {
            if (index <= 0 || index >= entries.Length || !seen.Add(index))
                continue;
            children.Add(entries[index]);
            waiting.Push(entries[index].Left);
            waiting.Push(entries[index].Right);
        }

        return children;
    }

    private sealed record Entry(string Name, byte Type, int Left, int Right, int Child, int Start, long Length);
}
