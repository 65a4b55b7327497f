using System.Text;

namespace Taktwise.Formats.Tests.Sheets;

/// <summary>Spells out the records of an .xls workbook.</summary>
internal static class XlsBook
{
    public static byte[] End => Record(0x0A);

    /// <summary>An int is two bytes, a string its letters in Latin-1, and the rest what they are.</summary>
    public static byte[] Record(int kind, params object[] fields)
    {
        var body = fields
            .SelectMany(field =>
                field switch
                {
                    int word => BitConverter.GetBytes((ushort)word),
                    double number => BitConverter.GetBytes(number),
                    string text => Encoding.Latin1.GetBytes(text),
                    _ => (byte[])field,
                }
            )
            .ToArray();
        return [.. BitConverter.GetBytes((ushort)kind), .. BitConverter.GetBytes((ushort)body.Length), .. body];
    }

    public static byte[] Hex(string digits) => Convert.FromHexString(digits.Replace(" ", ""));

    public static byte[] Start(int type, int version = 0x600) => Record(0x809, version, type, new byte[12]);

    public static byte[] Number(int column, double value, int style = 0) => Record(0x203, 0, column, style, value);

    public static byte[] Formula(int column, object result, string tokens = "44 0000 00C0") =>
        Record(0x06, 0, column, 0, result, new byte[6], Hex(tokens).Length, Hex(tokens));

    /// <summary>The stream of a workbook with one sheet.</summary>
    public static byte[] Stream(byte[][] head, params byte[][] sheet)
    {
        byte[] Head(int offset) =>
            [.. Start(5), .. head.SelectMany(record => record), .. Record(0x85, offset, 0, 0, 1, "S"), .. End];
        return [.. Head(Head(0).Length), .. Start(0x10), .. sheet.SelectMany(record => record), .. End];
    }

    public static byte[] Xls(byte[][] head, params byte[][] sheet) => Books.Compound(("Workbook", Stream(head, sheet)));
}
