using System.Text;

namespace Taktwise.Formats.Json;

/// <summary>
/// Shares one string among the repeats of a short key or number, of which a large line file has millions.
/// </summary>
internal sealed class TextPool
{
    private const int Longest = 32;

    private readonly string?[] recent = new string[1 << 14];

    public string Get(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length > Longest)
            return Encoding.UTF8.GetString(utf8);
        var hash = 0;
        foreach (var letter in utf8)
            hash = unchecked((hash * 31) + letter);
        ref var text = ref recent[hash & (recent.Length - 1)];
        return text is not null && Ascii.Equals(utf8, text) ? text : text = Encoding.UTF8.GetString(utf8);
    }
}
