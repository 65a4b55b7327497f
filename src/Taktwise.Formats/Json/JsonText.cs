using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Taktwise.Formats.Json;

/// <summary>
/// Builds a JSON object for people to read and edit: one task or station to a row, which no indenting writer offers.
/// </summary>
internal sealed class JsonText
{
    private readonly List<string> members = [];

    public static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public static string List(IEnumerable<string> values) => $"[{string.Join(", ", values)}]";

    public static string Amounts(IReadOnlyDictionary<string, decimal> amounts)
    {
        var json = new JsonText();
        foreach (var (name, amount) in amounts)
            json.Add(name, amount);
        return json.OnOneRow();
    }

    /// <summary>Adds a value that is JSON already. Null adds nothing, here and in every other overload.</summary>
    public JsonText Raw(string key, string? json)
    {
        if (json is not null)
            members.Add($"{Quote(key)}: {json}");
        return this;
    }

    public JsonText Add(string key, string? text) => Raw(key, text is null ? null : Quote(text));

    public JsonText Add(string key, decimal? number) => Raw(key, number is { } value ? Numbers.Text(value) : null);

    public JsonText Add(string key, IReadOnlyList<string> texts) =>
        Raw(key, texts.Count == 0 ? null : List(texts.Select(Quote)));

    public JsonText Add(string key, IReadOnlyDictionary<string, decimal> amounts) =>
        Raw(key, amounts.Count == 0 ? null : Amounts(amounts));

    public JsonText Rows(string key, IEnumerable<string> rows, bool evenIfEmpty = false)
    {
        var body = string.Join(",\n    ", rows);
        return Raw(
            key,
            body.Length > 0 ? $"[\n    {body}\n  ]"
                : evenIfEmpty ? "[]"
                : null
        );
    }

    public string OnOneRow() => $"{{{string.Join(", ", members)}}}";

    public string OnRows(string indent = "") => $"{{\n{indent}  {string.Join($",\n{indent}  ", members)}\n{indent}}}";
}
