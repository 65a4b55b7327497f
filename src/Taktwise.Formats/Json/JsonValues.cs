using System.Text.Json;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Json;

/// <summary>Turns JSON values into a line's values. A value of the wrong kind is logged and reads as absent.</summary>
internal sealed class JsonValues(ReadLog log)
{
    /// <summary>
    /// An object's members, but for those that are null. With <paramref name="keys"/>, no others are allowed.
    /// </summary>
    public Dictionary<string, JsonItem> Members(JsonItem? item, string[]? keys = null)
    {
        var members = new Dictionary<string, JsonItem>(item?.Children.Count ?? 0);
        if (item is null || !Is(item, JsonTokenType.StartObject, "an object in { }"))
            return members;
        foreach (var child in item.Children)
        {
            if (keys is not null && Array.IndexOf(keys, child.Key) < 0)
                log.Error(
                    FaultCode.UnknownKey,
                    log.Row(child.Row),
                    $"the key {ReadLog.Given(child.Key)} is unknown. {Suggestion.For(Usual(child.Key, keys), keys)}"
                );
            else if (!members.TryAdd(child.Key, child))
                log.Error(
                    FaultCode.GivenTwice,
                    log.Rows([members[child.Key].Row, child.Row]),
                    $"the key {ReadLog.Given(child.Key)} is given twice. Keep one."
                );
        }

        foreach (var child in item.Children)
        {
            if (child.Kind == JsonTokenType.Null)
                members.Remove(child.Key);
        }

        return members;
    }

    public List<JsonItem> Items(JsonItem? item) =>
        item is not null && Is(item, JsonTokenType.StartArray, "a list in [ ]") ? item.Children : [];

    /// <summary>Text. A number counts as the text that spells it, since ids are often typed without quotes.</summary>
    public string? Text(JsonItem? item) =>
        item is not null && (item.Kind == JsonTokenType.Number || Is(item, JsonTokenType.String, "text in quotes"))
            ? item.Text
            : null;

    public List<string> Texts(JsonItem? item)
    {
        var texts = new List<string>();
        foreach (var child in Items(item))
        {
            if (Text(child) is { } text)
                texts.Add(text);
        }

        return texts;
    }

    public List<IReadOnlyList<string>> Groups(JsonItem? item)
    {
        var groups = new List<IReadOnlyList<string>>();
        foreach (var child in Items(item))
        {
            if (!Is(child, JsonTokenType.StartArray, "lists of ids, such as [[\"A\", \"B\"]]"))
                break;
            groups.Add(Texts(child));
        }

        return groups;
    }

    public decimal? Number(JsonItem? item)
    {
        if (item is null || !Is(item, JsonTokenType.Number, "a number without quotes, such as 12.5"))
            return null;
        if (
            Numbers.TryParse(item.Text, out var value)
            && (value != 0 || item.Text.Split('e', 'E')[0].Trim('-', '0', '.').Length == 0)
        )
            return value;
        log.Error(
            FaultCode.OutOfRange,
            log.Row(item.Row),
            $"\"{item.Key:key}\" is {item.Text:given}, which is too large or too small. Use another unit."
        );
        return null;
    }

    public int? Whole(JsonItem? item)
    {
        if (Number(item) is not { } value)
            return null;
        if (Numbers.Whole(value) is null)
            log.Error(
                FaultCode.WrongKind,
                log.Row(item!.Row),
                $"\"{item.Key:key}\" is {item.Text:given}. Give a whole number below two billion."
            );
        return Numbers.Whole(value);
    }

    public bool YesOrNo(JsonItem item)
    {
        if (item.Kind is not (JsonTokenType.True or JsonTokenType.False))
            log.Error(FaultCode.WrongKind, log.Row(item.Row), $"\"{item.Key:key}\" has {item}. Give true or false.");
        return item.Kind == JsonTokenType.True;
    }

    public List<int> Wholes(JsonItem? item) => item is null ? [] : [.. Items(item).Select(Whole).OfType<int>()];

    public Dictionary<string, decimal> Amounts(JsonItem? item)
    {
        var amounts = new Dictionary<string, decimal>(item?.Children.Count ?? 0);
        foreach (var (name, member) in Members(item))
        {
            if (Number(member) is { } amount)
                amounts[name] = amount;
        }

        return amounts;
    }

    public Dictionary<string, string> TextsByName(JsonItem? item)
    {
        var texts = new Dictionary<string, string>();
        foreach (var (name, member) in Members(item))
        {
            if (Text(member) is { Length: > 0 } text)
                texts[name] = text;
        }

        return texts;
    }

    /// <summary>The index of the item's word among <paramref name="words"/>.</summary>
    public int? Choice(JsonItem? item, string[] words)
    {
        if (Text(item) is not { } word)
            return null;
        if (Array.IndexOf(words, word.ToLowerInvariant()) is >= 0 and var index)
            return index;
        log.Error(
            FaultCode.UnknownChoice,
            log.Row(item!.Row),
            $"\"{item.Key:key}\" cannot be {ReadLog.Given(word)}. {Suggestion.For(word, words)}"
        );
        return null;
    }

    // Other tools' words for a key, which no spelling distance would find.
    private static string Usual(string key, string[] keys)
    {
        var usual = key.ToLowerInvariant() switch
        {
            "predecessors" or "predecessor" or "precedence" or "dependson" => "after",
            "duration" or "times" => "time",
            "cycle" or "takt" or "takttime" => "cycleTime",
            "equipment" => "needs",
            "workers" => "operators",
            "unit" => "timeUnit",
            "version" => "formatVersion",
            _ => key,
        };
        return keys.Contains(usual) ? usual : key;
    }

    private bool Is(JsonItem item, JsonTokenType kind, string wanted)
    {
        if (item.Kind != kind)
            log.Error(FaultCode.WrongKind, log.Row(item.Row), $"\"{item.Key:key}\" has {item}. Give {wanted}.");
        return item.Kind == kind;
    }
}
