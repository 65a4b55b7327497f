using System.Text.Json;
using Taktwise.Disassembly;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Json;

/// <summary>The line controller's protocol: one JSON object in, one out.</summary>
internal static class JsonEvents
{
    private static readonly string[] Keys = ["id", "station", "done", "failed"];
    private static readonly string[] AttemptKeys = ["task", "way", "station", "time"];
    private static readonly string[] Ways = ["clean", "destructive"];

    public static string Ready(DisassemblyResult result) =>
        new JsonText()
            .Raw("ready", "true")
            .Add("status", Keywords.Statuses[(int)result.Status])
            .AddPlan(result.Plans[0])
            .OnOneRow();

    /// <summary>The decision for an event, or an error line. Either repeats the event's id.</summary>
    public static string Answer(DisassemblyResult result, string text)
    {
        var answer = new JsonText();
        var log = new ReadLog("event", new());
        var read = new JsonValues(log);
        try
        {
            var keys = read.Members(Parse(text), Keys);
            var id = keys.GetValueOrDefault("id");
            answer.Raw(
                "id",
                id?.Kind == JsonTokenType.Number ? id.Text
                    : read.Text(id) is { } name ? JsonText.Quote(name)
                    : null
            );
            List<Attempt> Attempts(string key) =>
                keys.GetValueOrDefault(key) is not { } item
                    ? []
                    : (item.Kind == JsonTokenType.StartArray ? item.Children : [item]).ConvertAll(one =>
                        ReadAttempt(one, read, log)
                    );
            var station = read.Whole(keys.GetValueOrDefault("station"));
            var done = Attempts("done");
            var failed = Attempts("failed");
            log.StopIfFaulty();
            return answer
                .AddDecision(
                    result.Recover(
                        station
                            ?? throw new LineException(
                                FaultCode.MissingValue,
                                $"The event has no \"station\". Say where the product is."
                            ),
                        done,
                        failed
                    )
                )
                .OnOneRow();
        }
        catch (LineException faults)
        {
            return answer.Add("error", string.Join(" ", faults.Errors.Select(fault => fault.Message))).OnOneRow();
        }
    }

    // The line file's messages speak of rows and tasks, which would mislead here.
    private static JsonItem Parse(string text)
    {
        JsonItem? root;
        try
        {
            root = JsonItem.Parse(text, new("event", new()));
        }
        catch (LineException)
        {
            root = null;
        }

        return root?.Kind == JsonTokenType.StartObject
            ? root
            : throw new LineException(
                FaultCode.BadSyntax,
                $$"""The event is not one JSON object on one line. Send, for example, {"station": 2, "done": ["a"], "failed": "b"}."""
            );
    }

    private static Attempt ReadAttempt(JsonItem item, JsonValues read, ReadLog log)
    {
        if (item.Kind != JsonTokenType.StartObject)
            return new(read.Text(item) ?? "");
        var keys = read.Members(item, AttemptKeys);
        if (!keys.TryGetValue("task", out var task))
            log.Error(FaultCode.MissingValue, log.File, $"an entry of \"{item.Key:key}\" has no \"task\". Add it.");
        return new(read.Text(task) ?? "")
        {
            Destructive = read.Choice(keys.GetValueOrDefault("way"), Ways) is { } way ? way == 1 : null,
            Station = read.Whole(keys.GetValueOrDefault("station")),
            Time = read.Number(keys.GetValueOrDefault("time")),
        };
    }
}
