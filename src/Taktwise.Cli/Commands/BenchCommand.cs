using System.CommandLine;
using System.Globalization;
using Taktwise.Cli.Options;
using Taktwise.Cli.Output;
using Taktwise.Cli.Studies;

namespace Taktwise.Cli.Commands;

internal sealed class BenchCommand : TaktwiseCommand
{
    private const int MostSeeds = 100_000;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Files, or folders of them. Default: the files that --known lists.",
    };
    private readonly Flag methods = new(
        "--methods",
        "A,B",
        "The methods to run on each file. Default: auto.",
        "--method"
    );
    private readonly Flag seeds = new(
        "--seeds",
        "LIST",
        "The seeds to run each method with, such as 1-5 or 1,4,9. Default: 1.",
        "--seed"
    );
    private readonly Flag output = new(
        "--output",
        "FILE",
        "The .csv file that gets a row a run. Runs already in it are skipped. Default: bench.csv.",
        "-o"
    );
    private readonly Flag known = new("--known", "FILE", "A CSV or TSV table of known values to compare with.");
    private readonly Flag shard = new("--shard", "K/N", "Do only the Kth of N equal shares of the runs.");
    private readonly Option<bool> summary = new("--summary")
    {
        Description = "Run nothing: summarise the result files given as PATH.",
    };
    private readonly MethodOptions parameters = new();
    private readonly SearchOptions search = new();
    private readonly CaseOptions changes = new();

    public BenchCommand()
        : base("bench", "Run a study: files by methods by seeds, with a CSV row for each run.") =>
        Takes(paths, [methods, parameters.Set, seeds, output, known, shard, summary, .. search.All, .. changes.All]);

    public override string[] Examples =>
        [
            "taktwise bench lines/ --methods auto,cp-sat --seeds 1-5 --output study.csv",
            "taktwise bench --known optima.tsv --shard 3/8 --output part-3.csv",
            "taktwise bench --summary part-*.csv",
        ];

    public override int Run(ParseResult args, Terminal terminal)
    {
        var given = args.GetValue(paths) ?? [];
        var table = known.Text(args) is { } name ? KnownValues.Read(name) : null;
        var share = Shard(args);
        if (args.GetValue(summary))
        {
            return given.Length > 0 && table is null
                ? StudySummary.Write(
                    [.. given.SelectMany(path => ResultLog.Read(path, terminal.Warn)).DistinctBy(row => row.Key)],
                    terminal.Out
                )
                : throw new UsageException(
                    "--summary takes result files alone, such as: taktwise bench --summary part-*.csv"
                );
        }

        // Only some methods can start from today's stations, so none does.
        var options = search.Read(args) with { Start = [] };
        var settings = parameters
            .Apply((methods.List(args) ?? ["auto"]).Select(MethodOptions.Named), args)
            .SelectMany(_ => Seeds(args), (method, seed) => options with { Method = method, Seed = seed })
            .ToList();
        var results = output.Text(args)
            ?? (share.Count > 1 ? $"bench-{share.Number}-of-{share.Count}.csv" : "bench.csv");
        var cases = StudyCases.Find(given, table, changes, args);
        OutputFiles.Check([results], [".csv"], [.. cases.Select(each => each.File), known.Text(args) ?? ""]);

        var runs = cases
            .SelectMany(_ => settings, (studyCase, setting) => new PlannedRun(studyCase, setting))
            .Where((_, index) => index % share.Count == share.Number - 1);
        using var log = new ResultLog(results);
        using var interruption = new Interruption(terminal);
        return new Study(log, changes, terminal).Run([.. runs], interruption.Token);
    }

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private (int Number, int Count) Shard(ParseResult args) =>
        shard.Text(args)?.Split('/').Select(Whole).ToArray() switch
        {
            null => (1, 1),
            [{ } number, { } count] when number >= 1 && number <= count => (number, count),
            _ => throw shard.Refuse(args, "K/N with K from 1 to N, such as 3/8"),
        };

    private IEnumerable<int> Seeds(ParseResult args) =>
        (seeds.List(args) ?? ["1"])
            .SelectMany(item =>
                Flag.Range(item) is var (first, last) && last - first < MostSeeds
                    ? Enumerable.Range(first, last - first + 1)
                    : throw seeds.Refuse(args, "whole numbers or ranges, such as 1-5 or 1,4,9")
            )
            .Distinct();
}
