using System.Text;
using ClosedXML.Excel;

namespace Taktwise.Formats.Tests.Sheets;

public class SheetFileTests
{
    [Theory]
    [InlineData(1200, "id,name,time,after", "Größe")]
    [InlineData(1201, "id,name,time,after", "Größe")]
    [InlineData(1252, "Nr,Name,Zeit,Vorgänger", "Größe prüfen")]
    [InlineData(850, "Nr,Name,Zeit,Vorgänger", "Größe prüfen")]
    [InlineData(1254, "No,İşlem adı,Süre,Öncül", "Başlık")]
    [InlineData(932, "番号,作業名,時間,先行作業", "ねじ締め")]
    [InlineData(936, "序号,名称,时间,紧前工序", "安装底座")]
    [InlineData(949, "번호,작업명,시간,선행작업", "조립")]
    public void Text_without_a_mark_is_decoded_by_its_headers(int codePage, string header, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var import = Files.Import(Encoding.GetEncoding(codePage).GetBytes($"{header}\r1,{name},5,\r"), name: "t.csv");

        Assert.Equal(name, import.Line.Tasks[0].Name);
        Assert.Equal(
            codePage is not (1200 or 1201),
            import.Warnings.Any(warning => warning.Contains("ReadOptions.Encoding"))
        );
    }

    [Fact]
    public void A_stray_byte_or_a_no_break_space_does_not_spoil_the_other_letters() =>
        Assert.Equal(
            "é Größe prüfen",
            Files.Import([.. "id,name,time,after\n1,"u8, 0xE9, .. "\u00A0Größe prüfen,5,"u8]).Line.Tasks[0].Name
        );

    [Fact]
    public void The_option_names_the_encoding()
    {
        byte[] bytes = [.. "id,name,time,after\n1,"u8, 0xC4, .. ",5,"u8];

        Assert.Equal("Д", Files.Import(bytes, new() { Encoding = "cp1251" }).Line.Tasks[0].Name);
        Assert.Contains("is unknown", Files.Refusal(bytes, new() { Encoding = "runes" }));
    }

    [Fact]
    public void An_error_value_or_an_unsaved_formula_does_not_pass_for_an_empty_cell()
    {
        var refusal = Files.Refusal(Files.Workbook(["S\nid|time|after\nA|1\nB|2\nC|3"], book =>
            {
                book.Worksheet(1).Cell("C3").Value = XLError.NoValueAvailable;
                book.Worksheet(1).Cell("C4").FormulaA1 = "A3";
            }));

        Assert.Contains("cell C3: In the predecessors of task B, the cell shows the error #N/A", refusal);
        Assert.Contains("cell C4: In the predecessors of task C, the formula =A3 has no saved value", refusal);
    }

    [Fact]
    public void A_hidden_row_is_read_with_a_warning()
    {
        var import = Files.Import(
            Files.Workbook(["S\nid|time|after\nA|1\nB|2"], book => book.Worksheet(1).Row(3).Hide())
        );

        Assert.Equal("A:1 B:2", import.Brief());
        Assert.Contains("row 3: Hidden", Assert.Single(import.Warnings));
    }

    [Fact]
    public void A_cut_workbook_is_called_damaged() =>
        Assert.Contains("damaged", Files.Refusal(Files.Workbook(["S\nid|time"])[..500]));
}
