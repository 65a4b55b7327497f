using System.Buffers.Binary;
using Microsoft.Data.Sqlite;

namespace Taktwise.Workbench.Storage;

/// <summary>
/// Refuses a database that is foreign, newer or damaged, without writing to it. Merely opening one in the usual way may
/// do that.
/// </summary>
internal static class Inspection
{
    private const int HeaderBytes = 100,
        VersionAt = 60,
        ApplicationIdAt = 68;

    /// <exception cref="StoreException">The file must not be used.</exception>
    public static void Check(string path, IReadOnlyList<string> steps)
    {
        var hasLog = new FileInfo(path + "-wal") is { Exists: true, Length: > 0 };
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            // SQLite would delete the log, which may be all that is left of someone's work.
            if (hasLog)
                throw StoreException.Damaged(path);
            return;
        }

        CheckHeader(path, steps.Count);

        // The latest changes may be in the log of a server that was killed, or is running.
        // Without one, SQLite need not make its side files.
        var isAlone = !File.Exists(path + "-wal") && !File.Exists(path + "-journal");
        var hadIndex = File.Exists(path + "-shm");
        try
        {
            using var connection = Sql.Connect(
                isAlone ? $"file:{Uri.EscapeDataString(path)}?immutable=1" : path,
                SqliteOpenMode.ReadOnly
            );
            CheckContent(connection, path, steps);
        }
        catch (SqliteException failure) when (failure.SqliteExtendedErrorCode == SQLitePCL.raw.SQLITE_READONLY_ROLLBACK)
        {
            // A server was killed while it made the file. Opening it undoes the half that was written.
        }
        catch (Exception) when (!hadIndex && File.Exists(path + "-shm"))
        {
            File.Delete(path + "-shm");
            throw;
        }
    }

    private static void CheckHeader(string path, int newest)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite);
        var length = RandomAccess.Read(file, header, 0);
        if (length < HeaderBytes || !header.StartsWith("SQLite format 3\0"u8))
            throw StoreException.Damaged(path);
        if (BinaryPrimitives.ReadInt32BigEndian(header[ApplicationIdAt..]) != Schema.ApplicationId)
            throw StoreException.Foreign(path);
        if (BinaryPrimitives.ReadInt32BigEndian(header[VersionAt..]) > newest)
            throw StoreException.Newer(path);
    }

    private static void CheckContent(SqliteConnection connection, string path, IReadOnlyList<string> steps)
    {
        using var oneMoment = connection.BeginTransaction(deferred: true);
        var version = connection.Version();
        if (version > steps.Count)
            throw StoreException.Newer(path);
        if (version < 1 || connection.Query("PRAGMA integrity_check(1)", row => row.GetString(0)) is not ["ok"])
            throw StoreException.Damaged(path);

        using var model = Sql.Connect(":memory:");
        foreach (var step in steps.Take(version))
            model.Execute(step);
        if (Columns(model).Except(Columns(connection)).Any())
            throw StoreException.Damaged(path);
    }

    private static List<string> Columns(SqliteConnection connection) =>
        connection.Query(
            "SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'",
            row => row.GetString(0)
        );
}
