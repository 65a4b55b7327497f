using System.Text;
using Taktwise.Cli.Studies;

namespace Taktwise.Cli.Tests.Studies;

public class KnownValuesTests : CommandTest
{
    [Fact]
    public void A_zero_byte_in_a_file_name_is_refused_by_its_row() =>
        Run("bench", "--known", Save("known.tsv", "file\toptimum\nlin\0.json\t2\n"))
            .IsRefused("known.tsv, row 2: there is a zero byte");

    [Fact]
    public void A_table_may_have_a_title_and_with_semicolons_a_decimal_comma() =>
        Assert.Equal(
            new(10.5, 10.5),
            Assert
                .Single(
                    KnownValues
                        .Read(Save("known.csv", "sep=;\nOptima, March\n\n\"File\";Optimum\nline.json;10,5\n"))
                        .Rows
                )
                .Value
        );

    [Fact]
    public void A_table_in_a_code_page_keeps_its_accents()
    {
        File.WriteAllBytes(At("known.csv"), Encoding.Latin1.GetBytes("file,optimum\nlínea.json,2\n"));

        Assert.Equal("línea.json", Assert.Single(KnownValues.Read(At("known.csv")).Rows).File);
    }
}
