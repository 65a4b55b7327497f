using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Taktwise.Formats.Json;
using Taktwise.Formats.Reading;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Api;

/// <summary>
/// A value in a request's JSON, with its pointer. A value of the wrong kind is noted and reads as absent, so that the
/// caller learns every fault at once.
/// </summary>
internal sealed class Body
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
    private readonly List<Fault> faults;

    private Body(JsonItem item, string pointer, List<Fault> faults)
    {
        Json = item;
        Pointer = pointer;
        this.faults = faults;
    }

    public JsonItem Json { get; }

    public string Pointer { get; }

    /// <summary>The characters in the whole body.</summary>
    public int Size { get; private init; }

    /// <summary>A member of this object. Null counts as absent.</summary>
    public Body? this[string key] =>
        Json.Kind == JsonTokenType.StartObject && Json.Find(key) is { Kind: not JsonTokenType.Null } member
            ? Child(member, key)
            : null;

    /// <summary>Reads a request's body, which must be an object with no keys but these.</summary>
    public static async Task<Body> ReadAsync(HttpRequest request, params string[] keys)
    {
        if (!request.HasJsonContentType())
            throw new Refusal(415, "Send the body as JSON, with the header Content-Type: application/json.");
        using var reader = new StreamReader(
            request.Body,
            Strict,
            detectEncodingFromByteOrderMarks: false,
            leaveOpen: true
        );
        try
        {
            var text = await reader.ReadToEndAsync(request.HttpContext.RequestAborted);
            var body = new Body(
                JsonItem.Parse(string.IsNullOrWhiteSpace(text) ? "{}" : text, new("The body", new())),
                "",
                []
            )
            {
                Size = text.Length,
            };
            if (body.Json.Kind != JsonTokenType.StartObject)
                throw ProblemResponse.Of(
                    new Fault(FaultCode.WrongKind, $"The body is {body.Json}. Send an object in {{ }}.", "")
                );
            return body.Only(keys);
        }
        catch (DecoderFallbackException)
        {
            throw new Refusal(400, "The body is not UTF-8 text.");
        }
        catch (LineException malformed)
        {
            throw new Refusal(400, malformed.Message)
            {
                Faults = [.. malformed.Errors.Select(fault => new Fault(fault, ""))],
            };
        }
    }

    public Body Child(JsonItem item, string key) =>
        new(
            item,
            $"{Pointer}/{key.Replace("~", "~0", StringComparison.Ordinal).Replace("/", "~1", StringComparison.Ordinal)}",
            faults
        );

    public Body Only(params string[] keys)
    {
        foreach (
            var same in Is(JsonTokenType.StartObject, "an object in { }")
                ? Json.Children.GroupBy(member => member.Key)
                : []
        )
        {
            if (!keys.Contains(same.Key))
                Child(same.First(), same.Key)
                    .Fail(
                        FaultCode.UnknownKey,
                        $"The key {ReadLog.Given(same.Key)} is unknown. "
                            + $"{(keys.Length == 0 ? (object)"This request takes none." : Suggestion.For(same.Key, keys))}"
                    );
            else if (same.Count() > 1)
                Child(same.First(), same.Key)
                    .Fail(FaultCode.GivenTwice, $"The key {ReadLog.Given(same.Key)} is given twice. Keep one.");
        }

        return this;
    }

    public Body? Required(string key)
    {
        if (Json.Kind == JsonTokenType.StartObject && this[key] is null)
            Fail(FaultCode.MissingValue, $"The key \"{key:key}\" is missing. Add it.");
        return this[key];
    }

    public IEnumerable<Body> Items() =>
        Is(JsonTokenType.StartArray, "a list in [ ]")
            ? Json.Children.Select((child, k) => Child(child, Formats.Numbers.Text(k)))
            : [];

    /// <summary>A number counts as the text that spells it, as in a line file.</summary>
    public string? Text() =>
        Json.Kind == JsonTokenType.Number || Is(JsonTokenType.String, "text in quotes") ? Json.Text : null;

    public bool? Flag() =>
        Json.Kind == JsonTokenType.False ? false
        : Is(JsonTokenType.True, "true or false") ? true
        : null;

    public decimal? Number(decimal least, decimal most = decimal.MaxValue, bool whole = false)
    {
        if (
            Json.Kind == JsonTokenType.Number
            && Formats.Numbers.TryParse(Json.Text, out var number)
            && number >= least
            && number <= most
            && (!whole || decimal.IsInteger(number))
        )
            return number;
        var range =
            most >= int.MaxValue
                ? $"of at least {Formats.Numbers.Text(least)}"
                : $"from {Formats.Numbers.Text(least)} to {Formats.Numbers.Text(most)}";
        Want(
            $"a {(whole ? "whole " : "")}number {range}",
            Json.Kind == JsonTokenType.Number ? FaultCode.OutOfRange : FaultCode.WrongKind
        );
        return null;
    }

    public int? Whole(int least, int most = int.MaxValue) => (int?)Number(least, most, whole: true);

    /// <summary>The index of this word among <paramref name="words"/>.</summary>
    public int? Choice(params string[] words)
    {
        if (Text() is not { } word)
            return null;
        if (Array.IndexOf(words, word) is >= 0 and var index)
            return index;
        Fail(
            FaultCode.UnknownChoice,
            $"\"{Json.Key:key}\" cannot be {ReadLog.Given(word)}. {Suggestion.For(word, words)}"
        );
        return null;
    }

    public bool Is(JsonTokenType kind, string wanted)
    {
        if (Json.Kind != kind)
            Want(wanted);
        return Json.Kind == kind;
    }

    public void Fail(FaultCode code, Sentence text) => Fail(new LineError(code, text));

    public void Fail(LineError fault, IReadOnlyList<string>? pointers = null) =>
        faults.Add(new(fault, pointers is [_, ..] ? pointers : [Pointer]));

    public void StopIfFaulty()
    {
        if (faults.Count > 0)
            throw ProblemResponse.Of(faults);
    }

    private void Want(string wanted, FaultCode code = FaultCode.WrongKind) =>
        Fail(code, $"\"{Json.Key:key}\" has {Json}. Give {wanted}.");
}
