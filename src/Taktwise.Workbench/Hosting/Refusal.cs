namespace Taktwise.Workbench.Hosting;

/// <summary>Ends a request with an error status. The message names the cause and the mend.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>What is wrong in the request's body.</summary>
    public IReadOnlyList<Api.Fault> Faults { get; init; } = [];

    /// <summary>The seconds after which the same request may succeed.</summary>
    public int? RetryAfter { get; init; }
}
