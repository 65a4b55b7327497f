using System.Security.Cryptography;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Tests.Storage;

public class InspectionTests : StoreTest
{
    [Theory]
    [InlineData("PRAGMA user_version = 1000", "newer Taktwise")]
    [InlineData("PRAGMA application_id = 7", "not a Taktwise database")]
    [InlineData("PRAGMA user_version = 0", "damaged")]
    [InlineData("DROP TABLE runs", "damaged")]
    public void A_changed_database_is_refused(string change, string message)
    {
        Fill();
        Tamper(change);

        AssertRefused(message);
    }

    [Fact]
    public void Another_programs_database_is_refused()
    {
        Tamper("PRAGMA journal_mode = WAL; CREATE TABLE lines (verse TEXT)");

        AssertRefused("not a Taktwise database");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("cut short")]
    [InlineData("overwritten")]
    public void A_damaged_file_is_refused(string how)
    {
        Fill();
        var bytes = File.ReadAllBytes(DatabaseFile);
        File.WriteAllBytes(
            DatabaseFile,
            how switch
            {
                "text" => [.. "id,time"u8],
                "cut short" => bytes[..(bytes.Length / 2)],
                _ => [.. bytes[..4096], .. Enumerable.Repeat((byte)0xAB, 4096), .. bytes[8192..]],
            }
        );

        AssertRefused("damaged");
    }

    [Fact]
    public void A_newer_version_that_only_a_killed_servers_log_holds_is_refused()
    {
        LeaveAsIfKilledAfter("PRAGMA user_version = 1000");

        AssertRefused("newer Taktwise");
    }

    [Fact]
    public void A_log_without_its_database_is_not_thrown_away()
    {
        LeaveAsIfKilledAfter("UPDATE lines SET name = 'Torch'");
        File.Delete(DatabaseFile);

        AssertRefused("damaged");
    }

    [Fact]
    public void What_a_killed_server_left_in_its_log_is_found()
    {
        LeaveAsIfKilledAfter("UPDATE lines SET name = 'Torch'");

        using var store = new Store(Folder);
        Assert.Equal("Torch", Assert.Single(store.Lines()).Name);
    }

    private void Fill()
    {
        using var store = new Store(Folder);
        store.AddLine("Lamp", "Base", Small);
    }

    private void LeaveAsIfKilledAfter(string change)
    {
        Fill();
        string[] files = [DatabaseFile, DatabaseFile + "-wal"];
        using (var connection = Sql.Connect(DatabaseFile))
        {
            connection.Execute(change);
            Array.ForEach(files, file => File.Copy(file, file + ".copy"));
        }

        Array.ForEach(files, file => File.Move(file + ".copy", file, overwrite: true));
    }

    private void AssertRefused(string message)
    {
        var before = Contents();

        var refusal = Assert.Throws<StoreException>(() => new Store(Folder));

        Assert.Contains(message, refusal.Message);
        Assert.Contains(DatabaseFile, refusal.Message);
        Assert.Equal(before, Contents());
    }

    private string[] Contents() =>
        [
            .. Directory
                .GetFiles(Folder)
                .Order()
                .Select(file =>
                    $"{Path.GetFileName(file)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))}"
                ),
        ];
}
