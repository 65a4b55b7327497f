using System.IO.Compression;
using System.Text;
using static Taktwise.Formats.Tests.Files;

namespace Taktwise.Formats.Tests.Reading;

public class OversizedFileTests
{
    private const string Table = "Id,Time,Predecessors";

    [Theory]
    [InlineData("{\"tasks\": [", "{\"id\": #, \"time\": 1},", 20_001, "]}", "more than 20,000 tasks")]
    [InlineData("{\"tasks\": [", "{\"id\": #, \"time\": 1},", 50_000, "]}", "more than 20,000 tasks")]
    [InlineData(
        "{\"tasks\": [{\"id\": 0, \"time\": 1, \"after\": [",
        "#,",
        500_001,
        "]}]}",
        "more than 500,000 precedence relations"
    )]
    [InlineData("{\"name\": [", "0,0,0,0,0,0,", 1_000_000, "]}", "more than 6,000,000 values")]
    [InlineData("{\"tasks\": ", "[", 64, "", "row 1: Lists and objects nest more than 64 deep")]
    [InlineData(Table, "\n#,1,", 20_001, "", "row 20002: The line has more than 20,000 tasks")]
    [InlineData(Table, "\n#,1,,,,,,,", 100_001, "", "more than 100,000 filled rows")]
    [InlineData(Table, "\n", 1_048_577, "x", "more than 1,048,576 rows")]
    [InlineData(Table + "\n", "1234567890", 100_001, "", "row 2: A row has more than 1,000,000 characters")]
    [InlineData(Table, ",", 16_382, "\n1,1,", "more than 16,384 columns")]
    [InlineData(Table, ",Model time: m#", 201, "\n1,1,", "more than 200 models")]
    [InlineData(
        Table + ",Allowed stations",
        "\n#,1,,1-99999",
        6,
        "",
        "row 7, cell D7: The line has more than 500,000 allowed positions"
    )]
    [InlineData(Table + ",Allowed stations", "\n#,1,,1-999999999", 1, "", "up to 100000")]
    [InlineData(Table, "\n#,x,", 2000, "", "There are more faults")]
    [InlineData("<task times>", "\n# 1", 20_001, "", "row 20002: The line has more than 20,000 tasks")]
    [InlineData("20001", "\n1", 20_001, "", "row 20002: The line has more than 20,000 tasks")]
    public void A_text_past_a_limit_is_refused_by_name(
        string head,
        string item,
        int count,
        string tail,
        string words
    ) => Assert.Contains(words, Refusal(head + Repeat(item, count) + tail));

    [Fact]
    public void Rows_of_bare_separators_do_not_count_as_filled() =>
        Assert.Equal("1:4 2:5<1", Import($"{Table}\n1,4,\n2,5,1{Repeat("\n,,,,,,,,,,", 100_001)}").Brief());

    [Fact]
    public void A_stream_that_never_ends_is_refused() =>
        Assert.Contains(
            "more than 50 MB",
            Assert.Throws<LineException>(() => LineFile.Import(new EndlessStream(), "t")).Message
        );

    [Fact]
    public void Every_kind_of_file_is_held_to_the_size()
    {
        using var folder = new Folder();
        using (var file = File.Create(folder["big"]))
            file.SetLength(Limits.FileBytes + 1);
        Action[] reads =
        [
            () => LineFile.Read(folder["big"]),
            () => PlanFile.ReadPlaces(folder["big"]),
            () => Import("Id,Time\n1,2", new() { PrecedenceFile = folder["big"] }),
        ];

        Assert.All(reads, read =>
            Assert.Contains("big: The file has more than 50 MB", Assert.Throws<LineException>(read).Message)
        );
    }

    [Theory]
    [InlineData("<x:row r=\"1048576\"><x:c r=\"XFD1048576\"><x:v>1</x:v></x:c></x:row>", 1, "as far as XFD1048576")]
    [InlineData(
        "<x:row r=\"2000000000\"><x:c r=\"A2000000000\"><x:v>1</x:v></x:c></x:row>",
        1,
        "more than 1,048,576 rows"
    )]
    [InlineData("<x:row><x:c><x:v>#</x:v></x:c></x:row>", 100_000, "more than 100,000 filled rows")]
    public void A_sheet_past_a_limit_is_refused_by_name(string row, int count, string words) =>
        Assert.Contains(
            words,
            Refusal(WithSheet(xml => xml.Replace("</x:sheetData>", Repeat(row, count) + "</x:sheetData>")))
        );

    [Fact]
    public void A_sheet_that_only_declares_a_huge_range_is_read() =>
        Assert.Equal(
            "1:4 2:5<1",
            Import(WithSheet(xml => xml.Contains("A1:C3") ? xml.Replace("A1:C3", "A1:XFD1048576") : "")).Brief()
        );

    [Fact]
    public void A_workbook_is_refused_by_the_size_that_it_declares_and_never_unpacked_beyond_it()
    {
        byte[] Declaring(int length)
        {
            var bytes = WithSheet(xml => xml);
            var name = bytes.AsSpan().LastIndexOf("xl/worksheets/sheet1.xml"u8);
            BitConverter.TryWriteBytes(bytes.AsSpan(name - 22), length);
            return bytes;
        }

        Assert.Contains("unpacks to more than 250 MB", Refusal(Declaring(Limits.UnpackedBytes)));
        Assert.Contains("damaged", Refusal(Declaring(100)));
    }

    [Fact]
    public void A_group_too_large_to_spell_as_pairs_is_not_written_as_alb()
    {
        using var folder = new Folder();
        WorkTask[] tasks = [.. Enumerable.Range(1, 1000).Select(id => new WorkTask($"{id}", 1))];

        Assert.Contains(
            "apart",
            Assert
                .Throws<LineException>(() =>
                    LineFile.Write(
                        new()
                        {
                            Tasks = tasks,
                            Apart =
                            [
                                [.. tasks.Select(task => task.Id)],
                            ],
                        },
                        folder["a.alb"]
                    )
                )
                .Message
        );
    }

    private static string Repeat(string item, int count) =>
        string.Concat(
            Enumerable.Range(1, count).Select(number => item.Contains('#') ? item.Replace("#", $"{number}") : item)
        );

    private static byte[] WithSheet(Func<string, string> change)
    {
        using var stream = new MemoryStream();
        stream.Write(Workbook(["Tasks\nId|Time|Predecessors\n1|4\n2|5|1"]));
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var reader = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml").Open());
            var xml = change(reader.ReadToEnd());
            reader.BaseStream.SetLength(0);
            reader.BaseStream.Write(Encoding.UTF8.GetBytes(xml));
        }

        return stream.ToArray();
    }

    private sealed class EndlessStream : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count) => count;
    }
}
