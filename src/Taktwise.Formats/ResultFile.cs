using Taktwise.Formats.Json;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Writing;

namespace Taktwise.Formats;

/// <summary>Writes the result of a solve.</summary>
public static class ResultFile
{
    /// <summary>Writes a result as .json, .xlsx or .csv, by the extension. A failed write leaves an existing file whole.</summary>
    /// <exception cref="LineException">The format is unknown, or the file cannot be written.</exception>
    public static void Write(SolveResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(path);
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".json":
                AtomicFile.WriteText(path, ToJson(result) + "\n");
                break;
            case ".xlsx":
                WorkbookWriter.Write(ResultGrids.Workbook(result), path);
                break;
            case ".csv":
                CsvTableWriter.Write(ResultGrids.Assignment(result).Columns, path);
                break;
            default:
                throw ReadLog.Refusal(path, "a result cannot be written in this format. End the name in .json, .xlsx or .csv.");
        }
    }

    /// <summary>The result as JSON.</summary>
    public static string ToJson(SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonResultWriter.Write(result);
    }
}
