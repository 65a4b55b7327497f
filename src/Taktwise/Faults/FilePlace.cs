namespace Taktwise;

/// <summary>Where in a file something is.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Within">The part of it in words: <c>sheet "Tasks", cell B4</c>.</param>
internal sealed record FilePlace(string File, string? Within = null)
{
    public string? Sheet { get; init; }

    /// <summary>From 1.</summary>
    public IReadOnlyList<int> Rows { get; init; } = [];

    /// <summary>The file as a whole.</summary>
    public static implicit operator FilePlace(string file) => new(file);

    /// <summary>One or more places as one. Only the first keeps its sheet and rows as data.</summary>
    public static FilePlace Join(IEnumerable<FilePlace> places) =>
        places.Aggregate(
            (first, next) =>
                first.Within is null
                    ? first with
                    {
                        File = $"{first.File}; {next}",
                    }
                    : first with
                    {
                        Within = $"{first.Within}; {next}",
                    }
        );

    /// <summary>A smaller part of this place.</summary>
    public FilePlace At(string part, params IReadOnlyList<int> rows) =>
        this with
        {
            Within = Within is null ? part : $"{Within}, {part}",
            Rows = rows,
        };

    public override string ToString() => Within is null ? File : $"{File}, {Within}";
}
