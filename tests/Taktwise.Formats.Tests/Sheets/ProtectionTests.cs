using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using static Taktwise.Formats.Tests.Sheets.Books;
using static Taktwise.Formats.Tests.Sheets.XlsBook;

namespace Taktwise.Formats.Tests.Sheets;

[SuppressMessage("Security", "CA5350", Justification = "The file format fixes the hash.")]
[SuppressMessage("Security", "CA5351", Justification = "The file format fixes the hash.")]
public class ProtectionTests
{
    private const string Fixed = "VelvetSweatshop";
    private static readonly byte[] Salt = [.. "sixteen of salt."u8];

    [Theory]
    [InlineData("xls")]
    [InlineData("xls 2003")]
    [InlineData("xlsx")]
    [InlineData("xlsx 2010")]
    public void A_workbook_is_read_unless_it_has_a_password_of_its_own(string kind)
    {
        byte[] Book(string password) =>
            kind.StartsWith("xlsx", StringComparison.Ordinal)
                ? EncryptedXlsx(Encoding.Unicode.GetBytes(password), kind != "xlsx")
                : EncryptedXls(Encoding.Unicode.GetBytes(password), kind != "xls");

        Assert.Equal("30|Broken(#REF!)", Grid(Book(Fixed)));
        Assert.Contains("has a password. Save a copy without one", Fault(Book("secret")).Message);
        Assert.Equal(FaultCode.FileUnreadable, Fault(Book("secret")).Kind);
    }

    [Theory]
    [InlineData(0x9A0A, "Excel 95")]
    [InlineData(0x1234, "has a password")]
    public void The_oldest_protection_is_named(int check, string words) =>
        Assert.Contains(words, Fault(Xls([Record(0x2F, 0, 0xB359, check)])).Message);

    private static byte[] EncryptedXls(byte[] password, bool sha1)
    {
        byte[] salted = [.. MD5.HashData(password)[..5], .. Salt];
        var key = sha1
            ? SHA1.HashData([.. SHA1.HashData([.. Salt, .. password]), 0, 0, 0, 0])[..16]
            : MD5.HashData([.. MD5.HashData([.. Enumerable.Repeat(salted, 16).SelectMany(x => x)])[..5], 0, 0, 0, 0]);
        var check = Rc4(key, [.. Salt, .. sha1 ? SHA1.HashData(Salt) : MD5.HashData(Salt)]);
        var pass = sha1
            ? Record(
                0x2F,
                1,
                2,
                2,
                0,
                0,
                32,
                0,
                new byte[16],
                128,
                new byte[14],
                16,
                0,
                Salt,
                check[..16],
                20,
                0,
                check[16..]
            )
            : Record(0x2F, 1, 1, 1, Salt, check);
        var stream = Stream([pass], Number(0, 30), Record(0x205, 0, 1, 0, Hex("17 01")));
        var cipher = Rc4(key, stream);
        for (var at = 0; at < stream.Length; at += 4 + stream[at + 2])
        {
            var plain = stream[at] switch
            {
                0x09 or 0x2F => stream[at + 2],
                0x85 => 4,
                _ => 0,
            };
            Array.Copy(stream, at, cipher, at, 4 + plain);
        }

        return Compound(("Workbook", cipher));
    }

    private static byte[] EncryptedXlsx(byte[] password, bool agile)
    {
        var zip = XlsxSheetsTests.Xlsx("<row><c><v>30</v></c><c t='e'><v>#REF!</v></c></row>");
        var hash = SHA1.HashData([.. Salt, .. password]);
        for (var spin = 0; spin < (agile ? 10 : 50_000); spin++)
            hash = SHA1.HashData([.. BitConverter.GetBytes(spin), .. hash]);
        using var aes = Aes.Create();
        byte[] info;
        byte[] data;
        if (agile)
        {
            aes.Key = SHA1.HashData([.. hash, .. Hex("146E0BE7ABACD0D6")])[..16];
            var wrapped = Convert.ToBase64String(aes.EncryptCbc(Salt, Salt, PaddingMode.None));
            var cipher =
                $"cipherAlgorithm='AES' hashAlgorithm='SHA1' keyBits='128' saltValue='{Convert.ToBase64String(Salt)}'";
            var xml =
                $"<e><keyData {cipher}/><encryptedKey {cipher} spinCount='10' encryptedKeyValue='{wrapped}'/></e>";
            info = [.. Hex("0400 0400 40000000"), .. Encoding.UTF8.GetBytes(xml.PadRight(4096))];
            aes.Key = Salt;
            data = aes.EncryptCbc(zip, SHA1.HashData([.. Salt, 0, 0, 0, 0])[..16], PaddingMode.Zeros);
        }
        else
        {
            var padded = SHA1.HashData([.. hash, 0, 0, 0, 0]).Concat(new byte[44]);
            aes.Key = SHA1.HashData([.. padded.Select(value => (byte)(value ^ 0x36))])[..16];
            info = Record(0, 3, 2, 0, 0, 32, 0, new byte[16], 128, new byte[14], 16, 0, Salt)[4..];
            data = aes.EncryptEcb(zip, PaddingMode.Zeros);
        }

        return Compound(
            ("EncryptionInfo", info),
            ("EncryptedPackage", [.. BitConverter.GetBytes((long)zip.Length), .. data])
        );
    }

    private static byte[] Rc4(byte[] key, byte[] data)
    {
        var state = Enumerable.Range(0, 256).ToArray();
        var j = 0;
        int Swap(int i, int extra)
        {
            j = (j + state[i] + extra) % 256;
            (state[i], state[j]) = (state[j], state[i]);
            return state[(state[i] + state[j]) % 256];
        }

        for (var i = 0; i < 256; i++)
            Swap(i, key[i % key.Length]);
        j = 0;
        return [.. data.Select((value, at) => (byte)(value ^ Swap((at + 1) % 256, 0)))];
    }
}
