using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Data.Sqlite;
using Taktwise.Editing;
using Taktwise.Formats;
using Taktwise.Formats.Json;
using Taktwise.Planning;

namespace Taktwise.Workbench.Storage;

/// <summary>The user's lines, scenarios and runs. Whatever a method writes is on disk when it returns.</summary>
internal sealed class Store : IDisposable
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };
    private readonly Lock gate = new();
    private readonly SqliteConnection database;

    public Store(string folder)
    {
        Directory.CreateDirectory(folder);
        database = new(new SqliteConnectionStringBuilder { DataSource = Path.Join(folder, "workbench.db"), Pooling = false }.ToString());
        database.Open();
        Query("""
            PRAGMA journal_mode = WAL;
            CREATE TABLE IF NOT EXISTS lines (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL);
            CREATE TABLE IF NOT EXISTS scenarios (id INTEGER PRIMARY KEY AUTOINCREMENT, line INTEGER NOT NULL REFERENCES lines ON DELETE CASCADE,
                name TEXT NOT NULL, version INTEGER NOT NULL, changed TEXT NOT NULL, tasks INTEGER NOT NULL, content TEXT NOT NULL, balance TEXT NOT NULL);
            CREATE TABLE IF NOT EXISTS runs (id INTEGER PRIMARY KEY AUTOINCREMENT, line INTEGER NOT NULL REFERENCES lines ON DELETE CASCADE,
                scenario TEXT NOT NULL, ended TEXT NOT NULL, kind TEXT NOT NULL, verdict TEXT NOT NULL, content TEXT NOT NULL, balance TEXT NOT NULL, json TEXT, html TEXT);
            """, _ => 0);
    }

    private static string Now => DateTimeOffset.UtcNow.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>Every line, the one changed last first.</summary>
    public IReadOnlyList<LineEntry> Lines() => Query(
        "SELECT l.id, l.name, s.id, count(*), s.tasks, max(s.changed) FROM lines l JOIN scenarios s ON s.line = l.id GROUP BY l.id ORDER BY 6 DESC",
        row => new LineEntry(row.GetInt64(0), row.GetString(1), row.GetInt64(2), row.GetInt32(3), row.GetInt32(4), row.GetDateTimeOffset(5)));

    /// <summary>Adds a line, and returns the id of its first scenario.</summary>
    public long AddLine(string name, string scenario, Draft draft) =>
        AddScenario(Query("INSERT INTO lines (name) VALUES ($0) RETURNING id", row => row.GetInt64(0), name)[0], scenario, draft);

    /// <summary>False if the line no longer has the name that the caller saw.</summary>
    public bool RenameLine(long id, string seen, string name) => Query("UPDATE lines SET name = $2 WHERE id = $0 AND name = $1 RETURNING id", _ => 0, id, seen, name).Count > 0;

    public void DeleteLine(long id) => Query("DELETE FROM lines WHERE id = $0", _ => 0, id);

    public IReadOnlyList<ScenarioEntry> Scenarios(long line) =>
        Query("SELECT id, name FROM scenarios WHERE line = $0 ORDER BY id", row => new ScenarioEntry(row.GetInt64(0), row.GetString(1)), line);

    public long AddScenario(long line, string name, Draft draft) => Query(
        "INSERT INTO scenarios (line, name, version, changed, tasks, content, balance) VALUES ($0, $1, 1, $2, $3, $4, $5) RETURNING id",
        row => row.GetInt64(0), line, name, Now, draft.Line.Tasks.Count, LineFile.ToJson(draft.Line), BalanceOf(draft))[0];

    /// <summary>Null if there is no such scenario. The draft's line takes the stored line's name.</summary>
    public SavedScenario? Load(long id) => Query(
        "SELECT s.line, s.name, s.version, s.content, s.balance, l.name FROM scenarios s JOIN lines l ON l.id = s.line WHERE s.id = $0",
        row => new SavedScenario(id, row.GetInt64(0), row.GetString(1), row.GetInt64(2), DraftOf(row.GetString(3), row.GetString(4), row.GetString(5))), id).FirstOrDefault();

    /// <summary>Returns the scenario as now stored; or null, having written nothing, if it was changed or deleted since it was <paramref name="seen"/>.</summary>
    public SavedScenario? Save(SavedScenario seen, string name, Draft draft) => Query(
        "UPDATE scenarios SET name = $2, version = version + 1, changed = $3, tasks = $4, content = coalesce($5, content), balance = $6 WHERE id = $0 AND version = $1 RETURNING version",
        row => seen with { Name = name, Version = row.GetInt64(0), Draft = draft },
        seen.Id, seen.Version, name, Now, draft.Line.Tasks.Count, ReferenceEquals(draft.Line, seen.Draft.Line) ? null : LineFile.ToJson(draft.Line), BalanceOf(draft)).FirstOrDefault();

    /// <summary>False, having deleted nothing, if the scenario was changed since it was <paramref name="seen"/>.</summary>
    public bool DeleteScenario(SavedScenario seen) => Query("DELETE FROM scenarios WHERE id = $0 AND version = $1 RETURNING id", _ => 0, seen.Id, seen.Version).Count > 0;

    public long AddRun(long line, string scenario, RunRecord run) => Query(
        "INSERT INTO runs (line, scenario, ended, kind, verdict, content, balance, json, html) VALUES ($0, $1, $2, $3, $4, $5, $6, $7, $8) RETURNING id",
        row => row.GetInt64(0), line, scenario, Now, run.Kind, run.Verdict, LineFile.ToJson(run.Draft.Line), BalanceOf(run.Draft), run.Json, run.Html)[0];

    /// <summary>A line's runs, the latest first.</summary>
    public IReadOnlyList<RunEntry> Runs(long line) => Query(
        "SELECT id, scenario, ended, kind, verdict FROM runs WHERE line = $0 ORDER BY id DESC",
        row => new RunEntry(row.GetInt64(0), row.GetString(1), row.GetDateTimeOffset(2), row.GetString(3), row.GetString(4)), line);

    public RunRecord? LoadRun(long id) => Query(
        "SELECT r.kind, r.verdict, r.content, r.balance, l.name, r.json, r.html FROM runs r JOIN lines l ON l.id = r.line WHERE r.id = $0",
        row => new RunRecord(row.GetString(0), row.GetString(1), DraftOf(row.GetString(2), row.GetString(3), row.GetString(4)), row[5] as string, row[6] as string), id).FirstOrDefault();

    public void DeleteRun(long id) => Query("DELETE FROM runs WHERE id = $0", _ => 0, id);

    public void Dispose() => database.Dispose();

    private static string BalanceOf(Draft draft) => JsonSerializer.Serialize(new StoredBalance(draft.Places, draft.Pinned, draft.Proof), Json);

    private static Draft DraftOf(string line, string balance, string name)
    {
        var stored = JsonSerializer.Deserialize<StoredBalance>(balance, Json)!;
        return new(JsonLineReader.ReadUnchecked(line, name) with { Name = name }) { Places = stored.Places, Pinned = stored.Pinned, Proof = stored.Proof };
    }

    private List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        lock (gate)
        {
            try
            {
                using var command = database.CreateCommand();
                command.CommandText = sql;
                foreach (var (k, value) in values.Index())
                    command.Parameters.AddWithValue($"${k}", value ?? DBNull.Value);
                using var reader = command.ExecuteReader();
                var rows = new List<T>();
                while (reader.Read())
                    rows.Add(read(reader));
                return rows;
            }
            catch (SqliteException failure)
            {
                throw new StoreException($"{database.DataSource}: {failure.Message}", failure);
            }
        }
    }

    private sealed record StoredBalance(IReadOnlyList<TaskPlace> Places, IReadOnlyList<string> Pinned, Proof? Proof);
}
