using Microsoft.Data.Sqlite;

namespace Taktwise.Workbench.Storage;

/// <summary>
/// One SQLite file, which threads and other servers may share. Every failure is a <see cref="StoreException"/>.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly Lock gate = new();
    private readonly int version;
    private SqliteConnection? connection;

    public Database(string path, IReadOnlyList<string> steps)
    {
        Path = path;
        version = steps.Count;
        try
        {
            Inspection.Check(path, steps);
            PrivateFile.Ensure(path);
            connection = Sql.Connect(path);

            // Foreign keys are off for the steps, lest rebuilding one table empty another.
            connection.Execute("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = OFF");
            Migration.Run(connection, path, steps);

            // With a log, a save waits for the disk once.
            // The checkpoint puts a new version where Inspection looks first.
            connection.Execute("PRAGMA journal_mode = WAL; PRAGMA wal_checkpoint; PRAGMA foreign_keys = ON");
        }
        catch (Exception failure) when (failure is SqliteException or IOException or UnauthorizedAccessException)
        {
            Dispose();
            throw failure as StoreException
                ?? (
                    failure is SqliteException sqlite
                        ? StoreException.Of(path, sqlite)
                        : new(
                            $"Nothing can be saved in {System.IO.Path.GetDirectoryName(path)}. "
                                + $"Give a folder that you may write to with --data. {failure.Message}",
                            failure
                        )
                );
        }
    }

    public string Path { get; }

    public List<T> Read<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) =>
        Use(open => open.Query(sql, read, values));

    /// <summary>Does all of the work or none. It is on the disk when this returns.</summary>
    public T Write<T>(Func<SqliteConnection, T> work) =>
        Use(open =>
        {
            using var transaction = open.BeginTransaction();

            // A newer Taktwise may have migrated the file while this one ran.
            if (open.Version() != version)
                throw StoreException.Newer(Path);
            var result = work(open);
            transaction.Commit();
            return result;
        });

    public void Dispose()
    {
        lock (gate)
        {
            connection?.Dispose();
            connection = null;
        }
    }

    private T Use<T>(Func<SqliteConnection, T> work)
    {
        lock (gate)
        {
            try
            {
                // SQLite would go on saving into a deleted file, and all would be gone at the next start.
                if (connection is not null && !File.Exists(Path))
                    throw new StoreException($"{Path} has been moved or deleted. Put it back, and try again.");
                return work(connection ?? throw new StoreException("Taktwise is stopping."));
            }
            catch (SqliteException failure)
            {
                throw StoreException.Of(Path, failure);
            }
        }
    }
}
