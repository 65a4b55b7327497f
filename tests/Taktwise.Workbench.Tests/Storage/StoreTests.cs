using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Tests.Storage;

public class StoreTests : StoreTest
{
    [Fact]
    public void Lines_are_listed_with_the_scenario_changed_last_and_deleted_with_all_they_hold()
    {
        using var store = new Store(Folder);
        var (lamp, _) = (store.Load(store.AddLine("Lamp", "Base", Small)), store.AddLine("Fan", "Base", Small));
        var peak = store.AddScenario(lamp.Line, "Peak", Small.With(Small.Line with { Tasks = [new("a", 1)] }));
        var run = store.AddRun(lamp.Line, "Peak", new("Solve", "Done", Small));

        Assert.Equal(
            [("Lamp", peak, 2, 1), ("Fan", 2, 1, 2)],
            store.Lines().Select(line => (line.Name, line.Scenario, line.Scenarios, line.Tasks))
        );
        Assert.False(store.RenameLine(lamp.Line, "Stale", "Torch"));
        Assert.True(store.RenameLine(lamp.Line, "Lamp", "Torch"));
        Assert.Equal("Torch", store.Load(peak).Draft.Line.Name);
        store.DeleteLine(lamp.Line);
        Assert.Equal("Fan", Assert.Single(store.Lines()).Name);
        Assert.Empty(store.Scenarios(lamp.Line));
        Assert.Empty(store.Runs(lamp.Line));
        Assert.Null(store.LoadRun(run));
        Assert.Contains(
            "deleted in another tab",
            Assert.Throws<StoreException>(() => store.AddScenario(lamp.Line, "Late", Small)).Message
        );
    }

    [Fact]
    public void Two_tabs_cannot_delete_a_line_by_each_deleting_a_scenario()
    {
        using var store = new Store(Folder);
        var first = store.Load(store.AddLine("Lamp", "Base", Small));
        var second = store.Load(store.AddScenario(first.Line, "Peak", Small));

        Assert.True(store.DeleteScenario(first));
        Assert.False(store.DeleteScenario(second));
        Assert.Null(store.Save(first, "Base", Small));
    }

    [Fact]
    public void A_line_whose_first_scenario_fails_leaves_nothing()
    {
        using var store = new Store(Folder);
        Tamper("CREATE TRIGGER fail BEFORE INSERT ON scenarios BEGIN SELECT RAISE(ABORT, 'no room'); END");

        Assert.Contains(
            DatabaseFile,
            Assert.Throws<StoreException>(() => store.AddLine("Lamp", "Base", Small)).Message
        );
        using var connection = Sql.Connect(DatabaseFile);
        Assert.Equal(0, connection.Number("SELECT count(*) FROM lines"));
    }

    [Fact]
    public async Task Servers_that_start_together_on_one_folder_lose_no_save()
    {
        var stores = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => new Store(Folder))));
        var id = stores[0].AddLine("Lamp", "Base", Small);

        await Task.WhenAll(
            stores.Select(store =>
                Task.Run(() =>
                {
                    var saves = 0;
                    while (saves < 10)
                    {
                        var seen = store.Load(id);
                        saves += store.Save(
                            seen,
                            "Base",
                            seen.Draft.With(seen.Draft.Line with { CycleTime = seen.Draft.Line.CycleTime + 1 })
                        )
                            is null
                            ? 0
                            : 1;
                    }
                })
            )
        );

        Assert.All(stores, store => Assert.Equal(40, store.Load(id).Draft.Line.CycleTime));
        Array.ForEach(stores, store => store.Dispose());
    }

    [Theory]
    [InlineData("content = '{'")]
    [InlineData("content = '{\"tasks\": 3}'")]
    [InlineData("balance = 'null'")]
    [InlineData("balance = '{\"places\": []}'")]
    [InlineData("balance = '{\"places\": [null], \"pinned\": []}'")]
    [InlineData("balance = '{\"places\": [{\"task\": \"a\", \"position\": 1, \"leg\": \"up\"}], \"pinned\": []}'")]
    public void A_scenario_that_cannot_be_read_is_named_and_hides_no_other(string damage)
    {
        using var store = new Store(Folder);
        var sound = store.Load(store.AddLine("Lamp", "Base", Small));
        var damaged = store.AddScenario(sound.Line, "Peak", Small);
        Tamper($"UPDATE scenarios SET {damage} WHERE id = {damaged}");

        Assert.Contains("“Peak” of “Lamp”", Assert.Throws<StoreException>(() => store.Load(damaged)).Message);
        Assert.Equal(2, store.Scenarios(sound.Line).Count);
        AssertSame(sound, store.Load(Assert.Single(store.Lines()).Scenario));
    }

    [Fact]
    public void A_server_stops_writing_once_a_newer_one_has_migrated_the_file()
    {
        using var store = new Store(Folder);
        Tamper("PRAGMA user_version = 1000");

        Assert.Contains(
            "newer Taktwise",
            Assert.Throws<StoreException>(() => store.AddLine("Lamp", "Base", Small)).Message
        );
    }

    [Fact]
    public void Only_the_user_can_read_the_files_and_nothing_is_saved_into_a_deleted_one()
    {
        if (OperatingSystem.IsWindows())
            return;
        using var store = new Store(Folder);
        store.AddLine("Lamp", "Base", Small);

        Assert.Equal(
            [UnixFileMode.UserRead | UnixFileMode.UserWrite],
            Directory.GetFiles(Folder).Select(File.GetUnixFileMode).Distinct()
        );
        File.Delete(DatabaseFile);
        Assert.Contains(
            "moved or deleted",
            Assert.Throws<StoreException>(() => store.AddLine("Fan", "Base", Small)).Message
        );
    }
}
