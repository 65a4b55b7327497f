using Taktwise.Disassembly;
using Taktwise.Formats.Json;
using Taktwise.Formats.Writing;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>The best disassembly plan and its runners-up, with the proof status.</summary>
    public static string ToJson(DisassemblyResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonDisassemblyWriter.Result(result);
    }

    /// <summary>The decision for each single failure, as .json, .csv or else .xlsx.</summary>
    internal static Action<Stream> FailureTable(DisassemblyResult result, string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => AtomicFile.Text(JsonDisassemblyWriter.Failures(result) + "\n"),
            ".csv" => CsvTableWriter.Content(ProductGrids.Failures(result).Columns),
            _ => WorkbookWriter.Content([ProductGrids.Failures(result)], path),
        };
}
