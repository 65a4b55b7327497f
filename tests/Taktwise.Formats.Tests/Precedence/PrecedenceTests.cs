namespace Taktwise.Formats.Tests.Precedence;

public class PrecedenceTests
{
    private const string Bare = "task,time\n1,5\n2,6\n3,7";

    [Theory]
    [InlineData("1 and 2", "1+2")]
    [InlineData("1 & 2", "1+2")]
    [InlineData("01/02", "1+2")]
    [InlineData("1、2", "1+2")]
    [InlineData("{1; 2,}", "1+2")]
    [InlineData("1-2", "1+2")]
    [InlineData("1-2-10", "1+2+10")]
    [InlineData("10.2", "10+2")]
    [InlineData("Cut, trim, 1", "Cut, trim+1")]
    public void A_list_parts_where_the_ids_say(string list, string expected) =>
        Assert.EndsWith($"Z:1<{expected}", Files.Import(WithList(list)).Brief());

    [Theory]
    [InlineData("1-10", "range")]
    [InlineData("2.1", "2,1 or 2,10")]
    [InlineData("02-Jan", "date")]
    [InlineData("#REF!", "error")]
    [InlineData("?", "no task")]
    [InlineData("1, 7", "no task \"7\"")]
    public void A_list_in_doubt_is_refused(string list, string expected) =>
        Assert.Contains(expected, Files.Refusal(WithList(list)));

    [Theory]
    [InlineData("id,time,Pred 1,Pred 2\n1,5,,\n2,6,1,\n3,7,1,2")]
    [InlineData("id,name,time,after\n1,a,5.0,\n2,b,6,1\n3,c,7,1,2")]
    [InlineData("id,time,precedence relations\n1,5,1;2\n2,6,1;3\n3,7,2;3")]
    [InlineData("id,name,time,after\n1,Cut,5,\n2,Sew,6,Cut\n3,Pack,7,Cut;Sew")]
    [InlineData("id,time,1,2,3\n1,5,,x,x\n2,6,,,x\n3,7,,,")]
    public void Precedence_may_take_any_form_in_the_table(string text) =>
        Assert.Equal("1:5 2:6<1 3:7<1+2", Files.Import(text).Brief());

    [Theory]
    [InlineData("from,to\n1,2\n1,3\n2,3")]
    [InlineData("to,from\n2,1\n3,1\n3,2")]
    [InlineData("1;2\n1;3\n2;3")]
    [InlineData("i,j\n1,2\n1,3\n2,3")]
    [InlineData("arcs\n\"1;2\"\n\"1;3\"\n2->3")]
    [InlineData("before,after\n1,2\n1,3\n2,3")]
    [InlineData("successor,predecessor\n2,1\n3,1\n3,2")]
    [InlineData("task,predecessors\n1,\n2,1\n3,1 2")]
    [InlineData(",1,2,3\n1,0,1,1\n2,0,0,1\n3,0,0,0")]
    public void A_second_file_or_sheet_may_hold_the_precedence(string arcs)
    {
        using var folder = new Folder();
        File.WriteAllText(folder["arcs.csv"], arcs);
        var workbook = Files.Workbook(["Tasks\n" + Bare.Replace(',', '|'), "Precedence\n" + arcs.Replace(',', '|')]);

        Assert.Equal("1:5 2:6<1 3:7<1+2", Files.Import(Bare, new() { PrecedenceFile = folder["arcs.csv"] }).Brief());
        Assert.Equal("1:5 2:6<1 3:7<1+2", Files.Import(workbook).Brief());
    }

    [Fact]
    public void A_table_without_precedence_needs_the_user_to_say_what_that_means()
    {
        Assert.All(["no precedence", "KeepRowOrder", "NoPrecedence"], part =>
            Assert.Contains(part, Files.Refusal(Bare))
        );
        Assert.Equal("1:5 2:6<1 3:7<2", Files.Import(Bare, new() { KeepRowOrder = true }).Brief());
        Assert.Equal("1:5 2:6 3:7", Files.Import(Bare, new() { NoPrecedence = true }).Brief());
        Assert.Equal("1:5 2:6", Files.Import("id,time,after\n1,5,\n2,6,").Brief());
        Assert.Contains(
            "this one has some",
            Files.Refusal("id,time,after\n1,5,\n2,6,1", new() { NoPrecedence = true })
        );
    }

    private static string WithList(string list) =>
        $"id\ttime\tafter\n1\t1\t\n2\t1\t\n10\t1\t\nCut, trim\t1\t\nZ\t1\t{list}";
}
