using System.Text;
using static Taktwise.Formats.Tests.Sheets.Books;

namespace Taktwise.Formats.Tests.Sheets;

public class OdsSheetsTests
{
    private const string Type = "application/vnd.oasis.opendocument.spreadsheet";
    private const string One = "<t:table-cell office:value-type='float' office:value='1'/>";

    [Theory]
    [InlineData("office:value-type='float' office:value='12.25'", "12,3", "12.25")]
    [InlineData("office:value-type='percentage' office:value='0.25'", "25%", "0.25")]
    [InlineData("office:value-type='currency' office:value='3'", "3,00 €", "3")]
    [InlineData("office:value-type='boolean' office:boolean-value='true'", "WAHR", "True")]
    [InlineData("office:value-type='date' office:date-value='2024-03-02'", "2.3.", "Date(2024-03-02)")]
    [InlineData("office:value-type='date' office:date-value='1899-12-30T00:01:30'", "", "Clock(0:01:30 = 90 s)")]
    [InlineData("office:value-type='time' office:time-value='PT00H02M00S'", "02:00", "Clock(0:02:00 = 120 s)")]
    [InlineData("office:value-type='time' office:time-value='PT00H02M00S'", "00:02", "Clock(0:02 = 120 s)")]
    [InlineData("office:value-type='time' office:time-value='PT25H30M00S'", "01:30", "Clock(25:30 = 91800 s)")]
    [InlineData("office:value-type='time' office:time-value='PT0H0M12.5S'", "", "Clock(0:00:12.5 = 12.5 s)")]
    [InlineData("office:value-type='string' office:string-value='A'", "Task A", "A")]
    [InlineData("", "a<text:s text:c='2'/><text:span>b</text:span> <text:a>c</text:a></text:p><text:p>d", "a  b c\nd")]
    [InlineData("t:formula='of:=1/0' office:value-type='string' calc:value-type='error'", "#DIV/0!", "Broken(#DIV/0!)")]
    [InlineData("t:formula='of:=NA()' office:value-type='error' office:string-value='#N/A'", "", "Broken(#N/A)")]
    [InlineData("t:formula='of:=[.A1]' office:value-type='float' office:value='0'", "Err:522", "Broken(Err:522)")]
    [InlineData("t:formula='of:=5-5' office:value-type='float' office:value='0'", "0", "0")]
    [InlineData("t:formula='of:=\"\"'", "", "")]
    public void A_cell_gives_its_saved_value(string attributes, string shown, string cell) =>
        Assert.Equal(cell, Grid(Ods(Row($"<t:table-cell {attributes}><text:p>{shown}</text:p></t:table-cell>"))));

    [Fact]
    public void A_formula_without_a_value_does_not_pass_for_an_empty_cell() =>
        Assert.Equal("Broken(=[.A2])", Grid(Ods(Row("<t:table-cell t:formula='of:=[.A2]'/>"))));

    [Fact]
    public void Comments_and_drawings_are_not_cell_text()
    {
        const string Comment = "<office:annotation><text:p>Ask</text:p></office:annotation>";
        var cells =
            $"<t:table-cell>{Comment}<text:p>A{Comment}B</text:p></t:table-cell><t:table-cell>{Comment}</t:table-cell>";

        Assert.Equal("AB||1", Grid(Ods($"<t:shapes><t:table>{Row(One)}</t:table></t:shapes>{Row(cells + One)}")));
    }

    [Fact]
    public void Repeats_are_spelt_out_and_empty_ones_cost_nothing()
    {
        const string Gap = "<t:table-cell t:number-columns-repeated='2'/>";
        const string Rest = "<t:table-cell t:number-columns-repeated='16384'/>";
        var rows =
            Row(Gap + Ones(2) + Rest, Repeat(2)) + Row(Rest, Repeat(2)) + Row(One) + Row(Rest, Repeat(16_777_000));

        Assert.Equal("||1|1 / ||1|1 /  /  / 1", Grid(Ods(rows)));
    }

    [Fact]
    public void A_merge_shows_its_first_cell_and_hides_the_covered_ones()
    {
        const string Merged =
            "<t:table-cell t:number-columns-spanned='2' t:number-rows-spanned='2'><text:p>A</text:p></t:table-cell>"
            + "<t:covered-table-cell><text:p>old</text:p></t:covered-table-cell>";
        var sheet = Read(Ods(Row(Merged + One) + Row("<t:covered-table-cell t:number-columns-repeated='2'/>" + One)))[
            0
        ];

        Assert.Equal("A||1 / ||1", Grid(sheet));
        Assert.Equal("A", sheet.Shown(1, 1).Text);
    }

    [Fact]
    public void Hidden_filtered_and_folded_rows_are_marked()
    {
        var rows =
            $"<t:table-header-rows>{Row(One)}</t:table-header-rows>"
            + Row(One, "t:visibility='collapse' " + Repeat(2))
            + Row(One, "t:visibility='filter'")
            + $"<t:table-row-group><t:table-row-group t:display='false'>{Row(One)}</t:table-row-group>{Row(One)}"
            + "</t:table-row-group>";
        var sheet = Read(Ods(rows))[0];

        Assert.Equal(6, sheet.Rows.Count);
        Assert.Equal([1, 2, 3, 4], sheet.HiddenRows.Order());
    }

    [Fact]
    public void A_flat_workbook_is_read_with_its_hidden_sheets()
    {
        var flat = Document("document", $"{Row(One)}</t:table><t:table t:name='Old' t:style-name='hidden'>");

        Assert.Equal(
            [("S", false, "1"), ("Old", true, "")],
            Read(Encoding.UTF8.GetBytes(flat)).Select(sheet => (sheet.Name, sheet.Hidden, Grid(sheet)))
        );
    }

    [Theory]
    [InlineData(0, 100_001, 1, "100,000 filled rows")]
    [InlineData(0, long.MaxValue, 1, "100,000 filled rows")]
    [InlineData(0, 1, 16_385, "16,384 columns")]
    [InlineData(0, 1000, 16_000, "6,000,000 cells")]
    [InlineData(long.MaxValue, 1, 1, "1,048,576 rows")]
    [InlineData(1_000_000, 1, 200, "100,000,000 cells")]
    public void Repeats_past_a_limit_are_refused_before_they_are_built(long blank, long rows, int columns, string limit)
    {
        var book = Ods(Row("", Repeat(blank)) + Row(Ones(columns), Repeat(rows)));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains($"more than {limit}", Fault(book).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 25 * Limits.Megabyte);
    }

    [Theory]
    [InlineData("><text:p><text:s text:c='2000000000'/></text:p>", "1,000,000 characters")]
    [InlineData("t:number-columns-spanned='10000'><text:p>A</text:p>", "1,000,000 merged cells")]
    public void So_are_spaces_and_merges(string cell, string limit) =>
        Assert.Contains(limit, Fault(Ods(Row($"<t:table-cell {cell}</t:table-cell>", Repeat(101)))).Message);

    private static string Repeat(long rows) => $"t:number-rows-repeated='{rows}'";

    private static string Ones(int count) => One.Replace("/>", $" t:number-columns-repeated='{count}'/>");

    private static string Row(string cells, string attributes = "") =>
        $"<t:table-row {attributes}>{cells}</t:table-row>";

    private static byte[] Ods(string rows) =>
        Zip(("mimetype", Type), ("content.xml", Document("document-content", rows)));

    private static string Document(string root, string rows) =>
        $"""
            <?xml version='1.0'?>
            <office:{root} office:mimetype='{Type}'
                xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
                xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
                xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0'
                xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0'
                xmlns:calc='urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0'>
              <office:automatic-styles>
                <s:style s:name='hidden'><s:table-properties t:display='false'/></s:style>
              </office:automatic-styles>
              <office:body><office:spreadsheet><t:table t:name='S'>{rows}</t:table></office:spreadsheet></office:body>
            </office:{root}>
            """;
}
