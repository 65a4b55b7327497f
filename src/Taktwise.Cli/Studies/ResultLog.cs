using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Taktwise.Cli.Output;
using Taktwise.Formats.Reading;

namespace Taktwise.Cli.Studies;

/// <summary>A study's result file. Rows are only ever added, and a row counts once its line end is there.</summary>
internal sealed class ResultLog : IDisposable
{
    private static readonly string Header = string.Join(',', RunRow.Columns);
    private static readonly CsvConfiguration Dialect = new(CultureInfo.InvariantCulture) { BadDataFound = null };

    private readonly FileStream stream;
    private readonly string folder;
    private readonly Dictionary<string, RunRow> rows = [];

    public ResultLog(string path)
    {
        Name = path;
        folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        stream = Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        try
        {
            var found = Parse(stream, path, out var wholeLength);
            foreach (var row in found)
                rows[row.Key] = row;
            DroppedTornRow = wholeLength < stream.Length;
            stream.SetLength(wholeLength);
            stream.Position = wholeLength;
            if (wholeLength == 0)
                Append(RunRow.Columns);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Name { get; }

    /// <summary>Whether the file ended in part of a row, as a killed run leaves it.</summary>
    public bool DroppedTornRow { get; }

    public static List<RunRow> Read(string path, Action<string>? warn = null)
    {
        if (!File.Exists(path))
            throw new UsageException($"There is no result file '{path}'.");
        using var stream = Open(path, FileMode.Open, FileAccess.Read, FileShare.Read);
        var rows = Parse(stream, path, out var wholeLength);
        if (wholeLength < stream.Length)
            warn?.Invoke(
                $"{path}: the last row has no line end, as when a run is killed, and is left out. "
                    + $"If it is whole, add the line end."
            );
        return rows;
    }

    /// <summary>
    /// Whether a file is some study's results: it starts with the header, or another shard is writing it.
    /// </summary>
    public static bool IsLog(string path)
    {
        try
        {
            return OutputFiles.Extension(path) == ".csv" && (File.ReadLines(path).FirstOrDefault() ?? Header) == Header;
        }
        catch (IOException exception) when (exception is not FileNotFoundException)
        {
            return true;
        }
    }

    /// <summary>
    /// A file's name in its rows: relative to this file, so that a study resumes from any folder, and never like a
    /// formula.
    /// </summary>
    public string NameOf(string file)
    {
        var name = Terminal.Printable(Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'));
        return name[0] is '=' or '+' or '-' or '@' or ' ' ? $"./{name}" : name;
    }

    public RunRow? Find(RunRow planned) => rows.GetValueOrDefault(planned.Key);

    public void Add(RunRow row) => Append(row.Cells);

    public void Dispose() => stream.Dispose();

    private static FileStream Open(string path, FileMode mode, FileAccess access, FileShare share)
    {
        try
        {
            return new(path, mode, access, share, bufferSize: 0);
        }
        catch (IOException)
        {
            throw new UsageException(
                $"Cannot open '{path}': another study or program may be using it. Each shard needs its own --output."
            );
        }
    }

    private static List<RunRow> Parse(FileStream stream, string path, out int wholeLength)
    {
        var bytes = InputFile.Load(stream, path);
        wholeLength = Array.LastIndexOf(bytes, (byte)'\n') + 1;
        var text = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
        var firstLine = text.Split('\n', 2)[0].TrimEnd('\r');
        if (wholeLength == 0 ? !Header.StartsWith(firstLine, StringComparison.Ordinal) : firstLine != Header)
            throw new UsageException(
                $"'{path}' is not a result file of bench, so it is left alone. Name another file."
            );

        using var parser = new CsvParser(new StringReader(text[..(text.LastIndexOf('\n') + 1)]), Dialect);
        var found = new List<RunRow>();
        while (parser.Read())
        {
            // Shards' files joined with cat repeat the header.
            if (parser.Record!.SequenceEqual(RunRow.Columns) || parser.Record!.All(string.IsNullOrWhiteSpace))
                continue;
            var row = new RunRow(parser.Record!);
            if (
                row.Cells.Length != RunRow.Columns.Length
                || !Enum.TryParse<SolveStatus>(row["status"], ignoreCase: true, out _)
            )
                throw new UsageException(
                    $"{path}, row {parser.RawRow}: this is not a whole result. "
                        + $"Delete the row, and its run will be made again."
                );
            found.Add(row);
        }

        return found;
    }

    private void Append(string[] cells)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = new CsvWriter(text, Dialect, leaveOpen: true))
        {
            foreach (var cell in cells)
                csv.WriteField(cell);
        }

        stream.Write(Encoding.UTF8.GetBytes($"{text}\n"));
        stream.Flush(flushToDisk: true);
    }
}
