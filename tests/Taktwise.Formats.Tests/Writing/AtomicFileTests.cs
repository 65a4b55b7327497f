namespace Taktwise.Formats.Tests;

public class AtomicFileTests
{
    [Fact]
    public void A_failed_write_leaves_the_old_file_whole_and_nothing_else()
    {
        using var folder = new Folder();
        File.WriteAllText(folder["a.txt"], "old");

        var refusal = Assert.Throws<LineException>(() => AtomicFile.Write(folder["a.txt"], stream =>
            {
                stream.WriteByte(1);
                throw new IOException("No space left.");
            }));

        Assert.Contains("No space left", refusal.Message);
        Assert.Equal(("old", 1), (File.ReadAllText(folder["a.txt"]), folder.Count));
    }

    [Fact]
    public void A_write_replaces_the_old_file()
    {
        using var folder = new Folder();
        AtomicFile.WriteText(folder["a.txt"], "a long old text");
        AtomicFile.WriteText(folder["a.txt"], "new");

        Assert.Equal(("new", 1), (File.ReadAllText(folder["a.txt"]), folder.Count));
    }

    [Fact]
    public void A_missing_folder_is_named()
    {
        using var folder = new Folder();

        Assert.Contains(
            "folder does not exist",
            Assert.Throws<LineException>(() => AtomicFile.WriteText(folder["no/a.txt"], "")).Message
        );
    }
}
