using System.Text;
using System.Text.Json;
using Taktwise.Formats.Json;

namespace Taktwise.Workbench.Api;

/// <summary>
/// Reads a request's line with the line file's own reader. That places faults by row, which says little of a body that
/// a program wrote, so it is given the line with one value to a row, and each row stands for a pointer.
/// </summary>
internal static class PostedLine
{
    /// <summary>
    /// Null if the line is missing or has faults, which are then noted in the body. <paramref name="check"/> finds
    /// those that are particular to one question.
    /// </summary>
    public static Line? Read(Body request, Func<Line, IEnumerable<LineError>>? check = null)
    {
        if (request.Required("line") is not { } posted || !posted.Is(JsonTokenType.StartObject, "a line file's object"))
            return null;
        var text = new StringBuilder();
        Spread(posted.Json, text);
        try
        {
            var line = JsonLineReader.Read(text.ToString(), new("line", new())).Line;
            foreach (var fault in check?.Invoke(line) ?? [])
                (fault.Key is { } key ? posted[key] ?? posted : posted).Fail(fault);
            return line;
        }
        catch (LineException refusal)
        {
            var wanted = refusal.Errors.SelectMany(fault => fault.Rows).ToHashSet();
            var pointers = Values(posted)
                .Index()
                .Where(value => wanted.Contains(value.Index + 1))
                .ToDictionary(value => value.Index + 1, value => value.Item.Pointer);
            foreach (var fault in refusal.Errors)
                posted.Fail(fault, [.. fault.Rows.Where(pointers.ContainsKey).Select(row => pointers[row])]);
            return null;
        }
    }

    private static void Spread(JsonItem item, StringBuilder text)
    {
        if (item.Kind is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            text.Append(item.Kind == JsonTokenType.String ? JsonText.Quote(item.Text) : item.Text);
            return;
        }

        var isObject = item.Kind == JsonTokenType.StartObject;
        text.Append(isObject ? '{' : '[');
        foreach (var (k, child) in item.Children.Index())
            Spread(child, text.Append(k == 0 ? "\n" : ",\n").Append(isObject ? JsonText.Quote(child.Key) + ":" : ""));
        text.Append(isObject ? '}' : ']');
    }

    /// <summary>In the order of their rows.</summary>
    private static IEnumerable<Body> Values(Body value) =>
        value
            .Json.Children.SelectMany(
                (child, k) =>
                    Values(
                        value.Child(
                            child,
                            value.Json.Kind == JsonTokenType.StartObject ? child.Key : Formats.Numbers.Text(k)
                        )
                    )
            )
            .Prepend(value);
}
