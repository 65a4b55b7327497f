using System.Text;
using static Taktwise.Formats.Tests.Sheets.Books;

namespace Taktwise.Formats.Tests.Sheets;

public class OtherFilesTests
{
    [Theory]
    [InlineData("xl/workbook.bin", "", ".xlsb), which is not read. Open it")]
    [InlineData("word/document.xml", "", "a Word document")]
    [InlineData("ppt/presentation.xml", "", "a presentation")]
    [InlineData("Index/Document.iwa", "", "In Numbers, choose")]
    [InlineData("mimetype", "application/vnd.oasis.opendocument.text", "a text document")]
    [InlineData("mimetype", "application/vnd.sun.xml.calc", ".sxc")]
    [InlineData("mimetype", "application/epub+zip", "another program")]
    [InlineData("META-INF/manifest.xml", "<manifest:encryption-data/>", "has a password")]
    [InlineData("tasks.xlsx", "", "archive, not a workbook. Unpack it")]
    public void A_zip_is_named_by_its_parts(string part, string text, string words) =>
        AssertNamed(Zip((part, text)), words);

    [Theory]
    [InlineData("WordDocument", "a Word document")]
    [InlineData("PowerPoint Document", "a presentation")]
    [InlineData("__properties_version1.0", "Outlook message")]
    [InlineData("\tDRMContent", "rights management")]
    [InlineData("Contents", "another program")]
    public void A_compound_file_is_named_by_its_streams(string stream, string words) =>
        AssertNamed(Compound((stream, [])), words);

    [Theory]
    [InlineData("\r\n<HTML xmlns:x='urn:schemas-microsoft-com:office:excel'><table>", "a web page (HTML)")]
    [InlineData("<meta charset='utf-8'><table><tr><td>1", "a web page (HTML)")]
    [InlineData("MIME-Version: 1.0\r\n", "(MHTML)")]
    [InlineData("<?xml version='1.0'?><Project/>", "XML, but not a workbook")]
    [InlineData("%PDF-1.7\n\0", "a PDF")]
    [InlineData("{\\rtf1", "a rich text document")]
    [InlineData("\u0089PNG\r\n\0", "a picture")]
    [InlineData("\0\u0001\0\0Standard ACE DB\0", "a database")]
    [InlineData("\u001F\u008B\b\0", "a compressed archive")]
    public void Other_files_are_named_by_their_start(string start, string words) =>
        AssertNamed(Encoding.Latin1.GetBytes(start), words);

    [Fact]
    public void A_workbook_that_lost_its_main_part_is_damaged() =>
        Assert.Contains("damaged", Fault(Zip(("xl/styles.xml", ""))).Message);

    private static void AssertNamed(byte[] bytes, string words)
    {
        var refusal = Files.Refusal(bytes);

        Assert.Contains(words, refusal);
        Assert.DoesNotContain("damaged", refusal);
    }
}
