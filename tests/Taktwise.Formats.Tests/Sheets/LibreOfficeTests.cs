using static Taktwise.Formats.Tests.Sheets.Books;

namespace Taktwise.Formats.Tests.Sheets;

/// <summary>Workbooks as LibreOffice 7.4 saved them.</summary>
public class LibreOfficeTests
{
    [Theory]
    [InlineData("line.ods")]
    [InlineData("line.xls")]
    [InlineData("line.xlsx")]
    public void One_line_reads_alike_from_each_format(string name)
    {
        var import = Files.Import(Saved(name), name: name);
        var values = Read(Saved(name))[1];

        Assert.Equal("A:90 B:120<A C:12.5<A+B D:30<C", import.Brief());
        Assert.Equal(["Größe  prüfen", "ねじ締め"], import.Line.Tasks.Take(2).Select(task => task.Name));
        Assert.Contains("row 4: Hidden", Assert.Single(import.Warnings));
        Assert.True(values.Hidden);
        Assert.StartsWith(
            "Broken(#DIV/0!) / Broken(#N/A) / 0.25 / Clock(12:30 = 45000 s) / "
                + "Clock(25:30:00 = 91800 s) / Date(2024-03-02)",
            Grid(values)
        );
        Assert.EndsWith("40 / 0 / 0 / A, B / merged", Grid(values));
        Assert.Equal("merged", values.Shown(12, 1).Text);
    }

    [Fact]
    public void A_text_result_that_was_saved_as_zero_is_no_number() =>
        Assert.StartsWith("Broken(=...)|T|U|0 / ", Grid(Saved("lost-texts.xls")));

    [Theory]
    [InlineData("line.ods")]
    [InlineData("line.xls")]
    public void Changed_bytes_give_sheets_or_a_message(string name)
    {
        var random = new Random(1);
        var outcomes = Enumerable
            .Range(0, 200)
            .Select(_ =>
            {
                var bytes = Saved(name);
                for (var change = 0; change < 5; change++)
                    bytes[random.Next(8, bytes.Length)] = (byte)random.Next(256);
                return Record.Exception(() => Read(bytes))?.GetType();
            });

        Assert.Equal([null, typeof(LineException)], outcomes.Distinct().OrderBy(type => type is not null));
    }

    private static byte[] Saved(string name) =>
        File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Sheets", "LibreOffice", name));
}
