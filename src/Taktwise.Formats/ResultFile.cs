using Taktwise.Formats.Json;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Writing;

namespace Taktwise.Formats;

/// <summary>Writes the result of a solve.</summary>
public static class ResultFile
{
    /// <summary>
    /// Writes a result as .json, .xlsx or .csv, by the extension. A failed write leaves an existing file whole.
    /// </summary>
    /// <exception cref="LineException">The format is unknown, or the file cannot be written.</exception>
    public static void Write(SolveResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, Content(result, path));
    }

    /// <summary>The result as JSON.</summary>
    public static string ToJson(SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonResultWriter.Write(result);
    }

    /// <summary>What <see cref="Write"/> puts in a file of that name.</summary>
    internal static Action<Stream> Content(SolveResult result, string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => AtomicFile.Text(ToJson(result) + "\n"),
            ".xlsx" => WorkbookWriter.Content(ResultGrids.Workbook(result), path),
            ".csv" => CsvTableWriter.Content(ResultGrids.Assignment(result).Columns),
            _ => throw ReadLog.Refusal(
                FaultCode.UnknownFormat,
                path,
                $"a result cannot be written in this format. End the name in .json, .xlsx or .csv."
            ),
        };
}
