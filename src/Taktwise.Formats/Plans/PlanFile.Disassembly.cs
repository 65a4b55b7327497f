using Taktwise.Disassembly;
using Taktwise.Formats.Json;

namespace Taktwise.Formats;

public static partial class PlanFile
{
    /// <summary>The best disassembly plan and its runners-up, with the proof status.</summary>
    public static string ToJson(DisassemblyResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonDisassemblyWriter.Result(result);
    }
}
