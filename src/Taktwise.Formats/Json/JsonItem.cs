using System.Text;
using System.Text.Json;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Json;

/// <summary>A JSON value that knows its key and row, which <see cref="JsonDocument"/> forgets.</summary>
internal sealed class JsonItem
{
    private static readonly List<JsonItem> None = [];

    public JsonTokenType Kind { get; private init; }

    /// <summary>The value's key, or the key of the list that it is in.</summary>
    public string Key { get; private init; } = "";

    public int Row { get; private init; }

    /// <summary>A string's text, or a number or literal as it is written.</summary>
    public string Text { get; private init; } = "";

    public List<JsonItem> Children { get; private init; } = None;

    public static JsonItem Parse(string text, ReadLog log)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var rest = bytes.AsSpan(); rest.IndexOf((byte)'\r') is >= 0 and var end; rest = rest[end..])
            rest[end] = (byte)(rest[end..] is [_, (byte)'\n', ..] ? ' ' : '\n');
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.JsonDepth,
            }
        );
        var row = 1;
        var counted = 0;
        var key = "";
        var top = new JsonItem { Children = [] };
        var open = new Stack<JsonItem>();
        open.Push(top);
        try
        {
            var pool = bytes.Length > Limits.Megabyte ? new TextPool() : null;
            if (pool is not null)
                JsonSize.Check(reader, log);
            while (reader.Read())
            {
                row += bytes.AsSpan(counted, (int)reader.TokenStartIndex - counted).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                var kind = reader.TokenType;
                if (kind is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    open.Pop();
                }
                else if (kind == JsonTokenType.PropertyName)
                {
                    key = pool is null || reader.ValueIsEscaped ? reader.GetString()! : pool.Get(reader.ValueSpan);
                }
                else
                {
                    var parent = open.Peek();
                    var nests = kind is JsonTokenType.StartObject or JsonTokenType.StartArray;
                    parent.Children.Add(
                        new JsonItem
                        {
                            Kind = kind,
                            Key = parent.Kind == JsonTokenType.StartArray ? parent.Key : key,
                            Row = row,
                            Text =
                                kind == JsonTokenType.String
                                    ? reader.GetString()!
                                    : pool?.Get(reader.ValueSpan) ?? Encoding.UTF8.GetString(reader.ValueSpan),
                            Children = nests ? [] : None,
                        }
                    );
                    if (nests)
                        open.Push(parent.Children[^1]);
                }
            }
        }
        catch (JsonException failure) when (failure.Message.Contains("depth of", StringComparison.Ordinal))
        {
            throw log.Stop(
                FaultCode.TooLarge,
                log.Row((int)(failure.LineNumber ?? 0) + 1),
                $"lists and objects nest {Limits.Passed(Limits.JsonDepth, "deep")} Check that the brackets close."
            );
        }
        catch (JsonException failure)
        {
            var cause = failure.Message.Split(" LineNumber:")[0].TrimEnd('.');
            throw log.Stop(
                FaultCode.BadSyntax,
                log.Row((int)(failure.LineNumber ?? 0) + 1),
                $"this is not valid JSON ({cause}). Check the commas, quotes and brackets here and in the row above."
            );
        }
        catch (InvalidOperationException)
        {
            throw log.Stop(
                FaultCode.BadSyntax,
                log.Row(row),
                $"a \\u escape is half of a character. Type the character itself."
            );
        }

        return top.Children.Count > 0
            ? top.Children[0]
            : throw log.Stop(FaultCode.EmptyFile, log.File, $"the file holds only comments. Add the line's tasks.");
    }

    public JsonItem? Find(string key) => Children.Find(child => child.Key == key);

    public override string ToString() =>
        Kind switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => $"the text {ReadLog.Quote(Text)}",
            _ => Text,
        };
}
