using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Xml;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Taktwise.Formats.Sheets;

/// <summary>
/// Excel 2007 and 2010 may encrypt a protected .xlsx workbook with the fixed password of <see cref="XlsProtection"/>,
/// and it then opens without one. The keys are those of [MS-OFFCRYPTO] 2.3.4.
/// </summary>
[SuppressMessage("Security", "CA5350", Justification = "The file format fixes the hash.")]
internal static class XlsxProtection
{
    private const int AesBlock = 16;
    private const int Segment = 4096;
    private const int StandardSpins = 50_000;
    private const int MostSpins = 1_000_000;

    /// <summary>The zipped workbook; null if the file is not encrypted with that password.</summary>
    public static byte[]? Open(CompoundFile compound)
    {
        if (compound.Stream("EncryptionInfo") is not { } info || compound.Stream("EncryptedPackage") is not { } package)
            return null;
        var data = package.AsSpan(8, (package.Length - 8) / AesBlock * AesBlock).ToArray();
        var plain = info switch
        {
            [4, 0, 4, 0, ..] => Agile(info, data),
            [_, 0, 2, 0, ..] => Standard(info, data),
            _ => null,
        };
        return plain is [0x50, 0x4B, 3, 4, ..] ? plain[..Math.Min(plain.Length, ReadInt32LittleEndian(package))] : null;
    }

    private static byte[]? Standard(byte[] info, byte[] data)
    {
        var keyLength = ReadInt32LittleEndian(info.AsSpan(28)) / 8;
        if (keyLength is not (16 or 24 or 32))
            return null;
        var salt = info.AsSpan(16 + ReadInt32LittleEndian(info.AsSpan(8)), 16).ToArray();
        var hash = SHA1.HashData([.. Spin(HashAlgorithmName.SHA1, salt, StandardSpins), 0, 0, 0, 0]);
        byte[] Half(byte pad) => SHA1.HashData([.. hash.Concat(new byte[44]).Select(value => (byte)(value ^ pad))]);
        using var aes = Aes.Create();
        aes.Key = [.. Half(0x36).Concat(Half(0x5C)).Take(keyLength)];
        return aes.DecryptEcb(data, PaddingMode.None);
    }

    private static byte[]? Agile(byte[] info, byte[] data)
    {
        using var xml = XmlWalk.Open(info[8..]);
        Cipher? content = null;
        byte[]? key = null;
        while (key is null && xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "keyData")
                content = Cipher.Of(xml);
            else if (xml.Count("spinCount") is int spins and <= MostSpins && Cipher.Of(xml) is { } wrapping)
                key = wrapping.Unwrap(Convert.FromBase64String(xml.Attribute("encryptedKeyValue") ?? ""), spins);
        }

        if (content is null || key is null)
            return null;
        using var aes = Aes.Create();
        aes.Key = key[..content.KeyLength];
        var plain = new byte[data.Length];
        foreach (var (index, segment) in data.Chunk(Segment).Index())
        {
            var vector = CryptographicOperations.HashData(
                content.Hash,
                [.. content.Salt, .. XlsProtection.Bytes(index)]
            );
            aes.DecryptCbc(segment, vector[..AesBlock], PaddingMode.None).CopyTo(plain, index * Segment);
        }

        return plain;
    }

    private static byte[] Spin(HashAlgorithmName algorithm, byte[] salt, int spins)
    {
        var hash = CryptographicOperations.HashData(algorithm, [.. salt, .. XlsProtection.Password]);
        for (var spin = 0; spin < spins; spin++)
            hash = CryptographicOperations.HashData(algorithm, [.. XlsProtection.Bytes(spin), .. hash]);
        return hash;
    }

    private sealed record Cipher(HashAlgorithmName Hash, byte[] Salt, int KeyLength)
    {
        /// <summary>Null for a cipher that Excel does not choose by itself.</summary>
        public static Cipher? Of(XmlReader xml) =>
            xml.Attribute("cipherAlgorithm") == "AES"
            && xml.Attribute("hashAlgorithm") is ("SHA1" or "SHA256" or "SHA384" or "SHA512") and var hash
                ? new(
                    new(hash),
                    Convert.FromBase64String(xml.Attribute("saltValue") ?? ""),
                    xml.Count("keyBits") / 8 ?? 0
                )
                : null;

        public byte[] Unwrap(byte[] wrapped, int spins)
        {
            byte[] purpose = [0x14, 0x6E, 0x0B, 0xE7, 0xAB, 0xAC, 0xD0, 0xD6];
            var hash = CryptographicOperations.HashData(Hash, [.. Spin(Hash, Salt, spins), .. purpose]);
            using var aes = Aes.Create();
            aes.Key = [.. hash.Concat(Enumerable.Repeat((byte)0x36, 32)).Take(KeyLength)];
            return aes.DecryptCbc(wrapped, Salt[..AesBlock], PaddingMode.None);
        }
    }
}
