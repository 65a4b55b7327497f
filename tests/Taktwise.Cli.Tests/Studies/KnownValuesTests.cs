using System.Text;
using Taktwise.Cli.Studies;

namespace Taktwise.Cli.Tests.Studies;

public class KnownValuesTests : CommandTest
{
    [Fact]
    public void A_zero_byte_in_a_file_name_is_refused_by_its_row() =>
        Run("bench", "--known", Save("known.tsv", "file\toptimum\nlin\0.json\t2\n")).IsRefused("known.tsv, row 2: there is a zero byte");

    [Fact]
    public void A_table_in_a_code_page_keeps_its_accents()
    {
        File.WriteAllBytes(At("known.csv"), Encoding.Latin1.GetBytes("file,optimum\nlínea.json,2\n"));

        Assert.Equal("línea.json", Assert.Single(KnownValues.Read(At("known.csv")).Rows).File);
    }
}
