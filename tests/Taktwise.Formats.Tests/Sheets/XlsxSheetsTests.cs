using static Taktwise.Formats.Tests.Sheets.Books;

namespace Taktwise.Formats.Tests.Sheets;

public class XlsxSheetsTests
{
    private const string Recalculate = "<calcPr fullCalcOnLoad='1'/>";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strict_and_usual_workbooks_read_alike(bool strict)
    {
        var book = Xlsx(
            "<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>a_x000A_b</t></is></c><c r='D1'><v>1.5</v></c></row>"
                + "<row r='3'><c t='b'><v>1</v></c><c t='e'><v>#REF!</v></c><c t='str'><f>A1</f><v>x</v></c></row>",
            strict: strict
        );

        Assert.Equal("ねじ 締め|a\nb||1.5 /  / True|Broken(#REF!)|x", Grid(book));
    }

    [Theory]
    [InlineData("00:01:30.000", 45, "Clock(0:01:30 = 90 s)")]
    [InlineData("00:00:29.99999999999999850", 21, "Clock(0:00:30 = 30 s)")]
    [InlineData("1899-12-31T00:02:00", 20, "Clock(0:02 = 120 s)")]
    [InlineData("1900-01-01T01:30:00", 46, "Clock(25:30:00 = 91800 s)")]
    [InlineData("PT25H30M0.000S", 46, "Clock(25:30:00 = 91800 s)")]
    [InlineData("2024-03-02", 14, "Date(2024-03-02)")]
    [InlineData("2024-03-02T10:00:00Z", 0, "Date(2024-03-02)")]
    public void A_strict_workbook_spells_its_times_out(string value, int format, string cell) =>
        Assert.Equal(cell, Grid(Xlsx($"<row><c s='1' t='d'><v>{value}</v></c></row>", format: format, strict: true)));

    [Theory]
    [InlineData(32, "0.03125", "Clock(0:45 = 2700 s)")]
    [InlineData(33, "3.4722222222222224E-4", "Clock(0:00:30 = 30 s)")]
    [InlineData(35, "0.03125", "Clock(0:45:00 = 2700 s)")]
    [InlineData(55, "0.03125", "Clock(0:45 = 2700 s)")]
    [InlineData(78, "0.03125", "Clock(0:45:00 = 2700 s)")]
    [InlineData(56, "45353", "Date(2024-03-02)")]
    [InlineData(58, "45353", "Date(2024-03-02)")]
    [InlineData(31, "45353", "Date(2024-03-02)")]
    [InlineData(20, "1.0625", "Clock(25:30 = 91800 s)")]
    [InlineData(45, "30", "Date(1900-01-30)")]
    [InlineData(9, "0.25", "0.25")]
    [InlineData(59, "12", "12")]
    public void A_built_in_format_tells_times_from_dates_and_numbers(int format, string value, string cell) =>
        Assert.Equal(cell, Grid(Xlsx($"<row><c s='1'><v>{value}</v></c></row>", format: format)));

    [Theory]
    [InlineData("[$-411]h\"時\"mm\"分\"ss\"秒\";@", "Clock(12:00:00 = 43200 s)")]
    [InlineData("[$-409]h:mm AM/PM", "Clock(12:00 = 43200 s)")]
    [InlineData("[ss].00", "Clock(12:00:00 = 43200 s)")]
    [InlineData("mm:ss.000", "Clock(12:00:00 = 43200 s)")]
    [InlineData("0.0 \"s\"", "0.5")]
    [InlineData("0.0 s", "0.5")]
    [InlineData("[Red]General\\ \\h", "0.5")]
    [InlineData("Standard", "0.5")]
    public void So_does_a_format_of_the_workbook(string code, string cell) =>
        Assert.Equal(cell, Grid(Xlsx("<row><c s='1'><v>0.5</v></c></row>", format: 164, code: code)));

    [Fact]
    public void Dates_may_count_from_1904() =>
        Assert.Equal(
            "Date(1904-01-11)",
            Grid(Xlsx("<row><c s='1'><v>10</v></c></row>", "<workbookPr date1904='true'/>", format: 14))
        );

    [Theory]
    [InlineData("", "", "0|0|40|Broken(=B1)")]
    [InlineData(Recalculate, "", "0|Broken(=A1)|40|Broken(=B1)")]
    [InlineData("", "<sheetCalcPr fullCalcOnLoad='1'/>", "0|Broken(=A1)|40|Broken(=B1)")]
    public void A_zero_is_no_saved_value_where_recalculation_is_asked(string book, string after, string row) =>
        Assert.Equal(
            row,
            Grid(
                Xlsx(
                    "<row><c><v>0</v></c><c><f>A1</f><v>0</v></c><c><f>20*2</f><v>40</v></c><c><f>B1</f><v/></c></row>",
                    book,
                    after
                )
            )
        );

    [Theory]
    [InlineData("<v>0</v></c><c><v>0</v>")]
    [InlineData("")]
    public void An_array_formula_without_values_leaves_none_in_its_range(string values) =>
        Assert.Equal(
            "Broken(=A2:B2)|Broken(=A2:B2)",
            Grid(Xlsx($"<row><c><f t='array' ref='A1:B1'>A2:B2</f>{values}</c></row>", Recalculate))
        );

    [Fact]
    public void Array_formulas_cannot_fill_one_range_without_end()
    {
        var rows = string.Concat(Enumerable.Repeat("<row><c><f t='array' ref='A1:ALL1000'>1</f></c></row>", 7));

        Assert.Contains("damaged", Fault(Xlsx(rows)).Message);
    }

    [Fact]
    public void A_row_is_hidden_with_or_without_a_height()
    {
        string[] rows = ["hidden='false' ht='10'", "hidden='true'", "hidden='1' ht='12.8'", "ht='0'"];
        var book = Xlsx(string.Concat(rows.Select(row => $"<row {row}><c><v>1</v></c></row>")));

        Assert.Equal([1, 2, 3], Read(book)[0].HiddenRows.Order());
    }

    [Fact]
    public void A_merge_shows_its_first_cell_and_hides_the_others()
    {
        var merge = "<mergeCells><mergeCell ref='A1:B1'/></mergeCells>";
        var sheet = Read(Xlsx("<row><c><v>30</v></c><c><v>99</v></c><c><v>1</v></c></row>", after: merge))[0];

        Assert.Equal("30||1", Grid(sheet));
        Assert.Equal(30, sheet.Shown(0, 1).Number);
    }

    [Fact]
    public void Formats_in_the_farthest_cell_do_not_count() =>
        Assert.Equal("1", Grid(Xlsx("<row><c><v>1</v></c></row><row r='1048576'><c r='XFD1048576' s='1'/></row>")));

    internal static byte[] Xlsx(
        string rows,
        string book = "",
        string after = "",
        int format = 0,
        string code = "",
        bool strict = false
    )
    {
        var main = strict
            ? "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
            : "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        var links = strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return Zip(
            (
                "xl/workbook.xml",
                $"<workbook {main} xmlns:r='{links}'><sheets><sheet name='S' r:id='a'/></sheets>{book}</workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"""
                <Relationships>
                  <Relationship Id='a' Type='{links}/worksheet' Target='/xl/Sheet.xml'/>
                  <Relationship Id='b' Type='{links}/sharedStrings' Target='../texts.xml'/>
                  <Relationship Id='c' Type='{links}/styles' Target='styles.xml'/>
                </Relationships>
                """
            ),
            ("xl/sheet.xml", $"<worksheet {main}><sheetData>{rows}</sheetData>{after}</worksheet>"),
            (
                "texts.xml",
                $"<sst {main}><si><r><t>ねじ</t></r><r><t> </t></r><r><t>締め</t></r><rPh><t>シメ</t></rPh></si></sst>"
            ),
            (
                "xl/styles.xml",
                $"""
                <styleSheet {main}>
                  <numFmts><numFmt numFmtId='164' formatCode='{code}'/></numFmts>
                  <cellXfs><xf numFmtId='0'/><xf numFmtId='{format}' applyNumberFormat='0'/></cellXfs>
                </styleSheet>
                """
            )
        );
    }
}
