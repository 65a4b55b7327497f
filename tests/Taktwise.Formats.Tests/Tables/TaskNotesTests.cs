namespace Taktwise.Formats.Tests.Tables;

public class TaskNotesTests
{
    private const string Text =
        "Seq,Task,Time,Key points,Finish,Remarks,Remarks,Cumulative time,After\n1,A,5,Click twice,matt,x,y,5,\n2,B,"
        + "6,,,,,11,A";

    [Fact]
    public void Unknown_columns_travel_with_the_task()
    {
        var import = Files.Import(Text);

        Assert.Equal(
            ["Key points=Click twice", "Finish=matt", "Remarks=x", "Remarks (column G)=y"],
            import.Line.Tasks[0].Notes.Select(note => $"{note.Key}={note.Value}")
        );
        Assert.Empty(import.Line.Tasks[1].Notes);
        Assert.Contains(import.Notes, note => note.Contains("kept as notes") && note.Contains("\"Key points\""));
    }

    [Fact]
    public void A_column_may_be_ignored_or_made_a_note()
    {
        Assert.DoesNotContain("Finish", Files.Import(Text, Files.Column("ignore", "Finish")).Line.Tasks[0].Notes.Keys);
        Assert.Equal(
            "L",
            Files.Import("id,time,side,after\nA,5,L,", Files.Column("note", "side")).Line.Tasks[0].Notes["side"]
        );
    }

    [Fact]
    public void Columns_past_the_limit_are_left_out_with_a_warning()
    {
        var numbers = Enumerable.Range(0, Limits.NoteHeadings + 5).ToList();
        var import = Files.Import(
            $"id,time,after,{string.Join(',', numbers.Select(number => $"Part {number}"))}\n"
                + $"A,5,,{string.Join(',', numbers.Select(_ => "bolt"))}"
        );

        Assert.Equal(Limits.NoteHeadings, import.Line.Tasks[0].Notes.Count);
        Assert.Contains("from \"Part 100\" on", Assert.Single(import.Warnings));
    }

    [Theory]
    [InlineData("M/C Type")]
    [InlineData("M/C")]
    [InlineData("Machine name")]
    [InlineData("Type of machine")]
    [InlineData("Tipo de máquina")]
    [InlineData("Maschinentyp")]
    [InlineData("Jenis mesin")]
    public void A_machine_type_is_equipment(string header) =>
        Assert.Equal(["SNLS"], Files.Import($"Operation,{header},SMV,After\nHem,SNLS,0.4,").Line.Tasks[0].Needs);
}
