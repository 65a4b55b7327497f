namespace Taktwise;

/// <summary>A line, or its file, cannot be used as it is. The message has one row for each fault.</summary>
public sealed class LineException : Exception
{
    internal LineException(IReadOnlyList<LineError> errors)
        : base(string.Join(Environment.NewLine, errors)) => Errors = errors;

    internal LineException(FaultCode code, Sentence text)
        : this([new LineError(code, text)]) { }

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<LineError> Errors { get; }

    internal string MessageFor(Audience audience) =>
        string.Join(Environment.NewLine, Errors.Select(error => error.ToString(audience)));
}
