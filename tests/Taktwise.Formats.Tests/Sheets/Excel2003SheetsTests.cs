using System.Text;
using static Taktwise.Formats.Tests.Sheets.Books;

namespace Taktwise.Formats.Tests.Sheets;

public class Excel2003SheetsTests
{
    private const string Workbook = """
        <?xml version="1.0"?>
        <?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
            xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
          <Styles><Style ss:ID="clock"><NumberFormat ss:Format="Short Time"/></Style></Styles>
          <Worksheet ss:Name="Tasks"><Table>
            <Column ss:Index="2" ss:StyleID="clock"/>
            <Row>
              <Cell ss:MergeAcross="1"><Data ss:Type="String">Größe</Data><Comment><Data>Ask</Data></Comment></Cell>
              <Cell><Data ss:Type="Number">1.5</Data></Cell>
            </Row>
            <Row ss:Index="3" ss:Hidden="1">
              <Cell ss:Index="2"><Data ss:Type="DateTime">1899-12-31T00:02:00.000</Data></Cell>
              <Cell ss:Formula="=NA()"><Data ss:Type="Error">#N/A</Data></Cell>
              <Cell ss:Formula="=R1C1"/>
            </Row>
          </Table></Worksheet>
          <Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
        </Workbook>
        """;

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_workbook_gives_its_values_merges_and_hidden_parts(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var sheets = Read([.. encoding.GetPreamble(), .. encoding.GetBytes(Workbook)]);

        Assert.Equal("Größe||1.5 /  / |Clock(0:02 = 120 s)|Broken(#N/A)|Broken(=R1C1)", Grid(sheets[0]));
        Assert.Equal("Größe", sheets[0].Shown(0, 1).Text);
        Assert.Equal([2], sheets[0].HiddenRows);
        Assert.Equal([("Tasks", false), ("Old", true)], sheets.Select(sheet => (sheet.Name, sheet.Hidden)));
    }
}
