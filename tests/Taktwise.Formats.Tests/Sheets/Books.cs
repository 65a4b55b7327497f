using System.IO.Compression;
using System.Text;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tests.Sheets;

/// <summary>Builds the containers of workbooks, and states what is read from them.</summary>
internal static class Books
{
    public static List<Sheet> Read(byte[] bytes) => SheetFile.Read(bytes, "t", new ReadLog("t", new()));

    public static LineError Fault(byte[] bytes) =>
        Assert.Single(Assert.Throws<LineException>(() => Read(bytes)).Errors);

    /// <summary>The first sheet, as <see cref="Grid(Sheet)"/> has it.</summary>
    public static string Grid(byte[] bytes) => Grid(Read(bytes)[0]);

    /// <summary>Rows between " / " and cells between bars. All but text and numbers name their kind.</summary>
    public static string Grid(Sheet sheet) =>
        string.Join(" / ", sheet.Rows.Select(row => string.Join('|', row.Select(Show))));

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return stream.ToArray();
    }

    /// <summary>A compound file of up to 60 kB: the table in sector 0, the directory in 1, then the streams.</summary>
    public static byte[] Compound(params (string Name, byte[] Data)[] streams)
    {
        const int Sector = 512;
        const int End = -2;
        var file = new byte[Sector * 129];
        void Put(int offset, int number) => BitConverter.TryWriteBytes(file.AsSpan(offset), number);
        file.AsSpan(76, (2 * Sector) - 76).Fill(0xFF);
        Convert.FromHexString("D0CF11E0A1B11AE1").CopyTo(file, 0);
        Convert.FromHexString("3E000300FEFF09000600").CopyTo(file, 24);
        foreach (var (offset, number) in new[] { (44, 1), (48, 1), (56, 4096), (60, End), (68, End), (76, 0) })
            Put(offset, number);
        Put(Sector + 4, End);
        var free = 2;
        foreach (var (index, (name, data)) in streams.Prepend((Name: "Root Entry", Data: [])).Index())
        {
            var entry = (2 * Sector) + (128 * index);
            var length = index == 0 ? 0 : Math.Max(4096, data.Length);
            Encoding.Unicode.GetBytes(name).CopyTo(file, entry);
            file[entry + 64] = (byte)((2 * name.Length) + 2);
            file[entry + 66] = (byte)(index == 0 ? 5 : 2);
            Put(entry + 68, -1);
            Put(entry + 72, index > 0 && index < streams.Length ? index + 1 : -1);
            Put(entry + 76, index == 0 ? 1 : -1);
            Put(entry + 116, index == 0 ? End : free);
            Put(entry + 120, length);
            data.CopyTo(file, (free + 1) * Sector);
            for (var left = length; left > 0; left -= Sector, free++)
                Put(Sector + (4 * free), left > Sector ? free + 1 : End);
        }

        return file[..((free + 1) * Sector)];
    }

    private static string Show(Cell cell) =>
        cell.Kind switch
        {
            CellKind.Text or CellKind.Number => cell.Text,
            CellKind.Clock => $"Clock({cell.Text} = {Numbers.Text(cell.Number)} s)",
            _ => $"{cell.Kind}({cell.Text})",
        };
}
