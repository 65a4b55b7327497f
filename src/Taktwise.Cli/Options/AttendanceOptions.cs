using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options that say who is here today.</summary>
internal sealed class AttendanceOptions
{
    private const int Listed = 12;

    private readonly RepeatableFlag absent = new("--absent", "ID,ID", "Workers who are away, by id or name.");
    private readonly RepeatableFlag present = new(
        "--present",
        "ID,ID",
        "Workers who are here, whatever the file says."
    );

    public Option[] All => [absent, present];

    public Line Apply(Line line, ParseResult args)
    {
        var away = Named(absent, line, args);
        var here = Named(present, line, args);
        if (line.Workers.FirstOrDefault(worker => away.Contains(worker.Id) && here.Contains(worker.Id)) is { } both)
            throw new UsageException($"--absent and --present both name {both.Label}. Keep one.");
        return line.WithEachWorker(worker =>
            worker with
            {
                Absent = away.Contains(worker.Id) || (worker.Absent && !here.Contains(worker.Id)),
            }
        );
    }

    private static HashSet<string> Named(RepeatableFlag flag, Line line, ParseResult args)
    {
        var given = flag.All(args);
        if (given.Length > 0 && line.Workers.Count == 0)
            throw new UsageException($"{flag.Name} names a worker, but the line lists none. Add its workers first.");

        // A name such as "Silva, Ana" has a comma of its own.
        var words = given.SelectMany(text =>
            Matches(text, line).Count > 0 ? [text] : text.Split(',', StringSplitOptions.TrimEntries)
        );
        return [.. words.Select(word => Find(word, flag, line).Id)];
    }

    private static Worker Find(string word, RepeatableFlag flag, Line line)
    {
        var matches = Matches(word, line);
        if (matches.Count > 1)
            throw new UsageException(
                $"{flag.Name}: '{word}' could be {string.Join(" or ", matches.Select(worker => worker.Id))}. "
                    + "Give the worker's id."
            );
        if (matches is [var only])
            return only;
        var ids = line.Workers.Select(worker => worker.Id).ToList();
        var mend = Spelling.Suggest(word, ids.Concat(line.Workers.Select(worker => worker.Label)));
        if (mend.Length == 0)
            mend = $" The ids are {string.Join(", ", ids.Take(Listed))}{(ids.Count > Listed ? " and more" : "")}.";
        throw new UsageException($"{flag.Name}: the line has no worker '{word}'.{mend}");
    }

    /// <summary>An id goes before a name, and an exact spelling before one in another case.</summary>
    private static List<Worker> Matches(string word, Line line)
    {
        Func<Worker, bool>[] tests =
        [
            worker => worker.Id == word,
            worker => worker.Name == word,
            worker => word.Equals(worker.Id, StringComparison.OrdinalIgnoreCase),
            worker => word.Equals(worker.Name, StringComparison.OrdinalIgnoreCase),
        ];
        return tests.Select(test => line.Workers.Where(test).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
    }
}
