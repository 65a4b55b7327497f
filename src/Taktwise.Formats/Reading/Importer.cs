using System.Text;
using Taktwise.Formats.Instances;
using Taktwise.Formats.Json;

namespace Taktwise.Formats.Reading;

/// <summary>Picks the reader by a file's content, since extensions are often wrong and standard input has none.</summary>
internal static class Importer
{
    public static LineImport Import(byte[] bytes, string name, ReadOptions options)
    {
        var log = new ReadLog(name, options);
        var text = UnicodeText.Decode(bytes, options) ?? UnicodeText.Tidy(Encoding.Latin1.GetString(bytes));
        var extension = Path.GetExtension(name).ToLowerInvariant();
        if (extension == ".json" || text.AsSpan().TrimStart() is ['{', ..])
            return JsonLineReader.Read(text, log);
        if (extension == ".alb" || AlbReader.Recognises(text))
            return AlbReader.Read(text, log);
        if (extension == ".in2" || In2Reader.Recognises(text))
            return In2Reader.Read(text, log);
        throw log.Stop(name, "this is not a line file, an .alb file or an .IN2 file.");
    }
}
