using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Writing;

/// <summary>Refuses to write a line in a format that would lose part of it.</summary>
internal static class Unheld
{
    public static void Refuse(string path, string format, (string Key, bool Used)[] keys)
    {
        if (keys.Where(key => key.Used).Select(key => $"\"{key.Key}\"").ToList() is { Count: > 0 } lost)
            throw ReadLog.Refusal(FaultCode.UnsupportedRule, path, $"the {format} format cannot hold this line's {Wording.List(lost)}. Write .xlsx or .json, which hold everything.");
    }
}
