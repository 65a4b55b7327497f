using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// An .xls workbook with a protected structure opens without a password, yet is encrypted, with a fixed one that
/// [MS-XLS] publishes. The keys are those of [MS-OFFCRYPTO] 2.3.5 and 2.3.6.
/// </summary>
[SuppressMessage("Security", "CA5350", Justification = "The file format fixes the hash.")]
[SuppressMessage("Security", "CA5351", Justification = "The file format fixes the hash.")]
internal static class XlsProtection
{
    private const int BlockLength = 1024;
    private const int SaltLength = 16;

    /// <summary>What Excel 95 stores to check the fixed password.</summary>
    private const int OldCheck = 0x9A0A;

    /// <summary>The fixed password, which is the same for .xlsx.</summary>
    public static byte[] Password => Encoding.Unicode.GetBytes("VelvetSweatshop");

    /// <summary>The stream with its records plain. Refuses a workbook that has a password of its own.</summary>
    public static byte[] Open(byte[] stream, int version, string file)
    {
        var head = XlsRecord.From(stream, 0);
        if (head.FirstOrDefault(record => record.Kind == XlsKind.FilePass) is not { Kind: XlsKind.FilePass } pass)
            return stream;
        if (version < 8 || pass.Word(0) == 0)
            throw (pass.Word(pass.Body.Count - 2) == OldCheck ? OtherFiles.OldProtection : OtherFiles.Password).Refusal(
                file
            );
        var keyOf = (pass.Word(2) == 1 ? Md5Keys(pass) : Sha1Keys(pass)) ?? throw OtherFiles.Password.Refusal(file);
        var plain = stream.ToArray();
        for (var start = 0; start < plain.Length; start += BlockLength)
            Rc4(keyOf(start / BlockLength), plain.AsSpan(start, Math.Min(BlockLength, plain.Length - start)));

        // The records' headers, the starts of sheets and their offsets were never encrypted.
        for (var at = 0; XlsRecord.At(stream, at) is { } record; at = record.End)
        {
            var kept =
                record.IsStart ? record.Body.Count
                : record.Kind == XlsKind.BoundSheet ? 4
                : 0;
            stream.AsSpan(at..(record.Body.Offset + kept)).CopyTo(plain.AsSpan(at));
        }

        return plain;
    }

    /// <summary>A block's number, as the keys take it.</summary>
    public static byte[] Bytes(int number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, number);
        return bytes;
    }

    /// <summary>The key of each block; null if the password is another.</summary>
    private static Func<int, byte[]>? Md5Keys(XlsRecord pass)
    {
        byte[] salted = [.. MD5.HashData(Password)[..5], .. pass.Body.Slice(6, SaltLength)];
        var secret = MD5.HashData([.. Enumerable.Repeat(salted, 16).SelectMany(bytes => bytes)])[..5];
        byte[] Key(int block) => MD5.HashData([.. secret, .. Bytes(block)]);
        return Verifies(Key(0), [.. pass.Body.Slice(22, 32)], MD5.HashData) ? Key : null;
    }

    private static Func<int, byte[]>? Sha1Keys(XlsRecord pass)
    {
        var verifier = pass.Body[(18 + pass.Word(10))..];
        var keyLength = Math.Max(5, pass.Word(30) / 8);
        var secret = SHA1.HashData([.. verifier[..SaltLength], .. Password]);

        // A key of 40 bits is padded to 128.
        var padding = new byte[keyLength == 5 ? 11 : 0];
        byte[] Key(int block) => [.. SHA1.HashData([.. secret, .. Bytes(block)])[..keyLength], .. padding];
        return Verifies(Key(0), [.. verifier[16..32], .. verifier[36..56]], SHA1.HashData) ? Key : null;
    }

    /// <summary>The right key turns the check into 16 bytes and their hash.</summary>
    private static bool Verifies(byte[] key, byte[] check, Func<byte[], byte[]> hash)
    {
        Rc4(key, check);
        return hash(check[..16]).AsSpan().SequenceEqual(check.AsSpan(16));
    }

    private static void Rc4(byte[] key, Span<byte> data)
    {
        var state = new byte[256];
        for (var i = 0; i < state.Length; i++)
            state[i] = (byte)i;
        for (int i = 0, j = 0; i < state.Length; i++)
        {
            j = (j + state[i] + key[i % key.Length]) % 256;
            (state[i], state[j]) = (state[j], state[i]);
        }

        for (int at = 0, j = 0; at < data.Length; at++)
        {
            var i = (at + 1) % 256;
            j = (j + state[i]) % 256;
            (state[i], state[j]) = (state[j], state[i]);
            data[at] ^= state[(state[i] + state[j]) % 256];
        }
    }
}
