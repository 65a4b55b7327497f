using Microsoft.Data.Sqlite;

namespace Taktwise.Workbench.Storage;

/// <summary>Runs SQL. Values go in only as the parameters <c>$0</c>, <c>$1</c> and so on.</summary>
internal static class Sql
{
    private const int SecondsToWaitForOtherServers = 10;

    public static SqliteConnection Connect(string source, SqliteOpenMode mode = SqliteOpenMode.ReadWrite)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = source,
                Mode = mode,
                Pooling = false,
                DefaultTimeout = SecondsToWaitForOtherServers,
            }.ToString()
        );
        connection.Open();
        return connection;
    }

    public static List<T> Query<T>(
        this SqliteConnection connection,
        string sql,
        Func<SqliteDataReader, T> read,
        params object?[] values
    )
    {
        using var command = connection.Command(sql, values);
        using var reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>The first value of the one row that the statement gives.</summary>
    public static long Number(this SqliteConnection connection, string sql, params object?[] values) =>
        connection.Query(sql, row => row.GetInt64(0), values)[0];

    /// <summary>Returns the number of rows changed.</summary>
    public static int Execute(this SqliteConnection connection, string sql, params object?[] values)
    {
        using var command = connection.Command(sql, values);
        return command.ExecuteNonQuery();
    }

    public static int Version(this SqliteConnection connection) => (int)connection.Number("PRAGMA user_version");

    private static SqliteCommand Command(this SqliteConnection connection, string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (k, value) in values.Index())
            command.Parameters.AddWithValue($"${k}", value ?? DBNull.Value);
        return command;
    }
}
