using System.Text;
using static Taktwise.Formats.Tests.Files;

namespace Taktwise.Formats.Tests.Reading;

public class ResavedFileTests
{
    [Fact]
    public void A_precedence_file_with_headers_alone_gets_a_warning()
    {
        using var folder = new Folder();
        File.WriteAllText(folder["arcs.csv"], "From,To\n");

        Assert.Contains(
            "arcs.csv: This lists no precedence",
            Assert.Single(Import("Id,Time\n1,2\n2,3", new() { PrecedenceFile = folder["arcs.csv"] }).Warnings)
        );
    }

    [Fact]
    public void A_saved_result_may_be_in_a_code_page_with_points_on_its_whole_numbers()
    {
        using var folder = new Folder();
        File.WriteAllBytes(
            folder["saved.json"],
            Encoding.Latin1.GetBytes("""{"stations": [{"position": 2.0, "tasks": [{"id": "Prüfen"}]}]}""")
        );

        Assert.Equal(new("Prüfen", 2), Assert.Single(PlanFile.ReadPlaces(folder["saved.json"])));
    }
}
