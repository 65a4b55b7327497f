using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options that say how long and how hard to search.</summary>
internal sealed class SearchOptions
{
    private const int MostThreads = 1024;

    private readonly Flag timeLimit = new(
        "--time-limit",
        "SECONDS",
        "When to stop with the best balance so far. Default: 10."
    );
    private readonly Flag threads = new("--threads", "N", "The threads to search on. Default: one for each core.");
    private readonly Flag memoryLimit = new(
        "--memory-limit",
        "SIZE",
        "The memory that the search may hold, such as 500MB. Default: 2GB."
    );
    private readonly Option<bool> noPolish = new("--no-polish")
    {
        Description = "Stop at the main objective, and skip secondary goals such as even loads.",
    };

    public Option[] All => [timeLimit, threads, memoryLimit, noPolish];

    public SolveOptions Read(ParseResult args)
    {
        var defaults = new SolveOptions();
        return defaults with
        {
            TimeLimit = Duration.Read(timeLimit, args, allowZero: true) is { } limit
                ? TimeSpan.FromSeconds(Math.Min((double)limit.Amount, 1e9))
                : defaults.TimeLimit,
            Threads = threads.Whole(args, most: MostThreads) ?? defaults.Threads,
            MemoryLimit = memoryLimit.Text(args) is not { } size
                ? defaults.MemoryLimit
                : Bytes(size)
                    ?? throw memoryLimit.Refuse(args, "a size of at least 1MB with its unit, such as 500MB or 2GB"),
            Polish = !args.GetValue(noPolish),
        };
    }

    private static long? Bytes(string size)
    {
        var number = string.Concat(size.TakeWhile(character => !char.IsLetter(character)));
        var shift = size[number.Length..].ToUpperInvariant() switch
        {
            "M" or "MB" or "MIB" => 20,
            "G" or "GB" or "GIB" => 30,
            "T" or "TB" or "TIB" => 40,
            _ => 0,
        };
        return shift > 0 && Flag.Number(number) * (1L << shift) is >= 1 << 20 and <= long.MaxValue and var bytes
            ? (long)bytes
            : null;
    }
}
