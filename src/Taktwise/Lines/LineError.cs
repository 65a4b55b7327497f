namespace Taktwise;

/// <summary>One fault in a line or its file.</summary>
public sealed record LineError
{
    internal LineError(string message) => Message = message;

    /// <summary>The cause, and how to mend it.</summary>
    public string Message { get; internal init; }

    /// <summary>The file and the row, cell or key, where the line came from a file.</summary>
    public string? Place { get; internal init; }

    /// <summary>The line-file key at fault, such as <c>after</c> or <c>together</c>; readers turn it into a cell.</summary>
    internal string? Key { get; init; }

    /// <summary>The indexes in <see cref="Line.Tasks"/> of the tasks at fault; readers turn them into rows.</summary>
    internal IReadOnlyList<int> Tasks { get; init; } = [];

    /// <summary>The entries of <see cref="Line.Disassembly"/> at fault, each by its list's key and its index; readers turn them into rows.</summary>
    internal IReadOnlyList<(string List, int Index)> Entries { get; init; } = [];

    /// <summary>The place and the message.</summary>
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}
