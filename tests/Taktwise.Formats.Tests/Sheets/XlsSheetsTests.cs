using System.Text;
using static Taktwise.Formats.Tests.Sheets.Books;
using static Taktwise.Formats.Tests.Sheets.XlsBook;

namespace Taktwise.Formats.Tests.Sheets;

public class XlsSheetsTests
{
    private static readonly byte[] Calculated = Record(0x1C1, 0x1C1, 0, 0x8D54, 1);
    private static readonly byte[] LibreOffice = Record(0x5C, 4, "\0Calc    ");
    private static readonly byte[] EmptyText = Hex("03 0000000000 FFFF");
    private static readonly byte[] SomeText = Hex("00 0000000000 FFFF");

    [Fact]
    public void An_error_is_no_empty_cell() =>
        Assert.Equal(
            "Broken(#REF!)|Broken(#DIV/0!)|True|False",
            Grid(
                Xls(
                    [],
                    Record(0x205, 0, 0, 0, Hex("17 01")),
                    Formula(1, Hex("02 00 07 000000 FFFF")),
                    Record(0x205, 0, 2, 0, Hex("01 00")),
                    Formula(3, Hex("01 00 00 000000 FFFF"))
                )
            )
        );

    [Theory]
    [InlineData(0x221)]
    [InlineData(0x236)]
    [InlineData(0x4BC)]
    public void The_text_of_an_array_table_or_shared_formula_is_read(int kind) =>
        Assert.Equal(
            "1, 2|Broken(=...)",
            Grid(
                Xls(
                    [],
                    Formula(0, SomeText),
                    Record(kind, new byte[16]),
                    Record(0x207, 4, "\01, 2"),
                    Formula(1, SomeText)
                )
            )
        );

    [Fact]
    public void Zero_and_empty_text_are_results_only_in_a_workbook_that_was_calculated()
    {
        byte[][] cells = [Formula(0, EmptyText), Formula(1, 0.0)];

        Assert.Equal("Broken(=...)|Broken(=...)", Grid(Xls([], cells)));
        Assert.Equal("Broken(=...)|Broken(=...)", Grid(Xls([Calculated], [Record(0x5E, 0), .. cells])));
        Assert.Equal("|0", Grid(Xls([Calculated], cells)));
        Assert.Equal("|0|4", Grid(Xls([], [.. cells, Formula(2, 4.0)])));
    }

    [Theory]
    [InlineData("44 0000 00C0", "Broken(=...)")] // =A1
    [InlineData("1E 0100 17 0100 32 42 02 0100", "Broken(=...)")] // =IF(1,"2")
    [InlineData("44 0000 00C0 1E 0200 05 15", "0")] // =(A1*2)
    [InlineData("25 0000 0100 00C0 00C0 42 01 0400", "0")] // =SUM(A1:A2)
    public void A_zero_from_LibreOffice_counts_only_if_it_cannot_be_a_lost_text(string tokens, string cell)
    {
        var array = Record(0x221, new byte[12], Hex(tokens).Length, Hex(tokens));

        Assert.Equal(cell, Grid(Xls([LibreOffice, Calculated], Formula(0, 0.0, tokens))));
        Assert.Equal(cell, Grid(Xls([LibreOffice, Calculated], Formula(0, 0.0, "01 0000 0000"), array)));
    }

    [Fact]
    public void Numbers_are_unpacked_and_take_their_formats()
    {
        byte[][] head =
        [
            Record(0x41E, 164, 5, "\0mm:ss"),
            Record(0xE0, 0, 0),
            Record(0xE0, 0, 33),
            Record(0xE0, 0, 164),
        ];
        var packed = Record(0xBD, 0, 2, 0, Hex("0000F83F"), 0, Hex("FAFFFFFF"), 0, Hex("8B130000"), 4);

        Assert.Equal(
            "Clock(0:00:30 = 30 s)|Clock(0:02:00 = 120 s)|1.5|-2|12.5",
            Grid(Xls(head, Number(0, 30 / 86400.0, 1), Number(1, 120 / 86400.0, 2), packed))
        );
    }

    [Fact]
    public void Shared_texts_run_on_through_records_of_either_width()
    {
        byte[][] head =
        [
            Record(0xFC, 9, 0, 9, 0, 4, Hex("0C"), 1, 3, 0, "ab"),
            Record(0x3C),
            Record(0x3C, Hex("01"), Encoding.Unicode.GetBytes("ねじ"), new byte[5]),
            Record(0x3C, new byte[2], 1, "\0é"),
        ];

        Assert.Equal("abねじ|é", Grid(Xls(head, Record(0xFD, 0, 0, 0, 0, 0), Record(0xFD, 0, 1, 0, 1, 0))));
    }

    [Fact]
    public void Hidden_rows_and_merges_are_found_and_a_chart_adds_no_cells()
    {
        var sheet = Read(
            Xls(
                [],
                Record(0x208, 0, 0, 1, 0x100, 0, 0, 0x120, 0),
                Number(0, 30),
                Start(0x20),
                Number(3, 99),
                End,
                Record(0xE5, 1, 0, 0, 0, 1)
            )
        )[0];

        Assert.Equal("30", Grid(sheet));
        Assert.Equal([0], sheet.HiddenRows);
        Assert.Equal(30, sheet.Shown(0, 1).Number);
    }

    [Theory]
    [InlineData(0x42, "E304")]
    [InlineData(0x31, "000000000000000000000000 CC 00")]
    public void Old_text_is_in_the_code_page_of_the_workbook_or_of_its_font(int kind, string body) =>
        Assert.Equal(
            "Да",
            Grid([.. Start(0x10, 0x500), .. Record(kind, Hex(body)), .. Record(0x204, 0, 0, 0, 2, Hex("C4E0")), .. End])
        );

    [Fact]
    public void A_sheet_of_Excel_2_is_read() =>
        Assert.Equal(
            "A|7|Broken(#N/A)",
            Grid([
                .. Record(0x09, 2, 0x10),
                .. Record(0x04, 0, 0, new byte[3], "\u0001A"),
                .. Record(0x02, 0, 1, new byte[3], 7),
                .. Record(0x05, 0, 2, new byte[3], Hex("2A 01")),
                .. End,
            ])
        );

    [Fact]
    public void A_workbook_that_is_cut_anywhere_is_called_damaged()
    {
        var stream = Stream([], Number(0, 1), Number(1, 2));
        var file = Compound(("Workbook", stream));

        Assert.All(Enumerable.Range(8, stream.Length - 8), cut =>
            Assert.Contains("damaged", Fault(stream[..cut]).Message)
        );
        Assert.All([100, 600, 1100, 1200, 2000], cut => Assert.Contains("damaged", Fault(file[..cut]).Message));
    }

    [Fact]
    public void A_chain_of_sectors_that_loops_is_called_damaged()
    {
        var file = Xls([], Number(0, 1));
        BitConverter.TryWriteBytes(file.AsSpan(512 + 4), 1);

        Assert.Contains("damaged", Fault(file).Message);
    }
}
