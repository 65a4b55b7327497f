using Microsoft.AspNetCore.WebUtilities;
using Taktwise.Formats.Json;
using Taktwise.Workbench.Hosting;

namespace Taktwise.Workbench.Api;

/// <summary>
/// One thing that is wrong in a request's body. <c>Pointers</c> are the JSON pointers of the values at fault, at least
/// one.
/// </summary>
internal sealed record Fault(LineError Error, params IReadOnlyList<string> Pointers)
{
    public Fault(FaultCode code, Sentence text, string pointer)
        : this(new LineError(code, text), pointer) { }

    public string Detail => Error.Text.In(KeyWording.Instance);
}

/// <summary>Errors as the problem details of RFC 9457.</summary>
internal static class ProblemResponse
{
    public const string ContentType = "application/problem+json";

    private const int MostFaults = 100;

    public static Refusal Of(params IReadOnlyList<Fault> faults) =>
        new(
            422,
            faults is [var only] ? only.Detail : $"The request has {faults.Count} faults. The first: {faults[0].Detail}"
        )
        {
            Faults = [.. faults.Take(MostFaults)],
        };

    /// <summary>Faults that the library found in the value at <paramref name="pointer"/>.</summary>
    public static Refusal Of(LineException refusal, string pointer) =>
        Of([.. refusal.Errors.Select(fault => new Fault(fault, pointer))]);

    public static string ToJson(Refusal refusal) =>
        new JsonText()
            .Add("type", "about:blank")
            .Add("title", ReasonPhrases.GetReasonPhrase(refusal.Status))
            .Add("status", refusal.Status)
            .Add("detail", refusal.Message)
            .Rows(
                "errors",
                refusal.Faults.Select(fault =>
                    new JsonText()
                        .Add("pointer", fault.Pointers[0])
                        .Add("related", [.. fault.Pointers.Skip(1)])
                        .WithFault(fault.Error, KeyWording.Instance)
                        .OnOneRow()
                )
            )
            .OnRows();
}
