using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Tests.Storage;

public class MigrationTests : StoreTest
{
    private const string RebuildLines = """
        CREATE TABLE sited (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, site TEXT NOT NULL) STRICT;
        INSERT INTO sited SELECT id, name, 'Plant 1' FROM lines;
        DROP TABLE lines;
        ALTER TABLE sited RENAME TO lines;
        """;

    public MigrationTests()
    {
        using var store = new Store(Folder);
        store.AddLine("Lamp", "Base", Small);
    }

    [Fact]
    public void Further_steps_run_once_and_in_order_after_a_backup_that_the_earlier_version_opens()
    {
        string[] steps = [.. Schema.Steps, RebuildLines, "UPDATE lines SET site = site || ', hall B'"];
        new Database(DatabaseFile, steps).Dispose();

        using (var later = new Database(DatabaseFile, steps))
            Assert.Equal(
                ["Plant 1, hall B"],
                later.Read("SELECT site FROM lines l JOIN scenarios s ON s.line = l.id", row => row.GetString(0))
            );
        Assert.Contains("newer", Assert.Throws<StoreException>(() => new Store(Folder)).Message);
        var backup = Assert.Single(Directory.GetFiles(Folder), file => file != DatabaseFile);
        Assert.EndsWith($"version-{Schema.Steps.Count}.backup", backup);
        File.Move(backup, DatabaseFile, overwrite: true);
        AssertOpensAsBefore();
    }

    [Theory]
    [InlineData("UPDATE nowhere SET x = 1")]
    [InlineData("DELETE FROM lines")]
    public void A_step_that_fails_or_orphans_rows_undoes_those_before_it(string step)
    {
        Assert.Throws<StoreException>(() => new Database(DatabaseFile, [.. Schema.Steps, RebuildLines, step]));

        AssertOpensAsBefore();
    }

    private void AssertOpensAsBefore()
    {
        using var store = new Store(Folder);
        AssertSame(Small, store.Load(Assert.Single(store.Lines()).Scenario).Draft);
        store.AddLine("Fan", "Base", Small);
    }
}
