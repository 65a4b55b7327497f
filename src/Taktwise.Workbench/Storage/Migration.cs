using Microsoft.Data.Sqlite;

namespace Taktwise.Workbench.Storage;

/// <summary>Brings a database up to the newest version: wholly or not at all, and after taking a copy.</summary>
internal static class Migration
{
    public static void Run(SqliteConnection connection, string path, IReadOnlyList<string> steps)
    {
        if (connection.Version() == steps.Count)
            return;

        // Another server may have been quicker, so the version counts only once the write lock is held.
        using var transaction = connection.BeginTransaction();
        var version = connection.Version();
        if (version > steps.Count)
            throw StoreException.Newer(path);
        if (version > 0 && version < steps.Count)
            BackUp(path, $"{path}.version-{version}.backup");
        try
        {
            foreach (var step in steps.Skip(version))
                connection.Execute(step);
        }
        catch (SqliteException failure) when (version > 0)
        {
            throw new StoreException(
                $"{path} could not be brought up to this Taktwise, and is left as it was. "
                    + $"The earlier Taktwise still opens it. {failure.Message}",
                failure
            );
        }

        if (connection.Query("PRAGMA foreign_key_check", _ => 0).Count > 0)
            throw StoreException.Damaged(path);
        connection.Execute($"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {steps.Count}");
        transaction.Commit();
    }

    private static void BackUp(string path, string backup)
    {
        var partial = backup + ".partial";
        File.Delete(partial);
        PrivateFile.Ensure(partial);
        using (var source = Sql.Connect(path))
        using (var copy = Sql.Connect(partial))
            source.BackupDatabase(copy);
        File.Move(partial, backup, overwrite: true);
    }
}
