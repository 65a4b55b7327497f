using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Taktwise.Workbench.Storage;

/// <summary>The database cannot be read or written. The message names the file, the cause and the mend.</summary>
internal sealed class StoreException(string message, Exception? cause = null) : IOException(message, cause)
{
    public static StoreException Newer(string path) =>
        new(
            $"{path} was saved by a newer Taktwise, and is left as it is. "
                + $"Update Taktwise, or give another folder with --data."
        );

    public static StoreException Foreign(string path) =>
        new(
            $"{path} is not a Taktwise database, and is left as it is. "
                + $"Move it away, or give another folder with --data."
        );

    public static StoreException Damaged(string path, Exception? cause = null) =>
        new(
            $"{path} is damaged, and is left as it is. Put a backup in its place, or give another folder with --data.",
            cause
        );

    public static StoreException Of(string path, SqliteException failure) =>
        failure.SqliteErrorCode switch
        {
            SQLITE_CORRUPT or SQLITE_NOTADB => Damaged(path, failure),
            SQLITE_BUSY or SQLITE_LOCKED => new(
                $"Another program holds {path} locked. Close it, and try again.",
                failure
            ),
            SQLITE_FULL => new($"The disk that holds {path} is full. Make room, and try again.", failure),
            SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_PERM => new(
                $"{path} cannot be written. Check that you may write to it and to its folder.",
                failure
            ),
            _ => new($"{path} cannot be read or written. Check its disk, and try again. {failure.Message}", failure),
        };
}
