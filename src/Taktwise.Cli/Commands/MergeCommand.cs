using System.CommandLine;
using Taktwise.Cli.Options;
using Taktwise.Cli.Output;

namespace Taktwise.Cli.Commands;

internal sealed class MergeCommand : TaktwiseCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "One file for each model. Tasks with the same id are one task.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Flag demands = new(
        "--demands",
        "N,N",
        "The units wanted of each model, in the order of the files. Default: each file's demand."
    );
    private readonly Flag names = new("--names", "A,B", "The models' names. Default: the files' names.");
    private readonly LineOutput output = new();
    private readonly LineOptions changes = new();
    private readonly ReadingOptions reading = new();

    public MergeCommand()
        : base("merge", "Combine single-model files into one mixed-model line.") =>
        Takes(files, [demands, names, .. output.All, .. changes.All, .. reading.All]);

    public override string[] Examples => ["taktwise merge basic.csv deluxe.csv --demands 400,240 --output mixed.json"];

    public override int Run(ParseResult args, Terminal terminal)
    {
        var inputs = args.GetRequiredValue(files);
        if (inputs.Length < 2)
            throw new UsageException("merge needs at least two files, one for each model.");
        var ids = OnePerFile(names, args, inputs)
            ?? Array.ConvertAll(inputs, input => Path.GetFileNameWithoutExtension(input));
        if (ids.Distinct().Count() < ids.Length)
            throw new UsageException("Two models would have the same name. Give each its own with --names.");
        var units = OnePerFile(demands, args, inputs)
            ?.Select(text =>
                Flag.Number(text) is > 0 and var number ? number : throw demands.Refuse(args, "numbers above 0")
            )
            .ToArray();
        output.Check(args, reading.Inputs(args, inputs));

        var models = new List<(Model, Line)>();
        foreach (var (index, input) in inputs.Index())
        {
            var line = reading.Read(input, args, terminal);
            var demand = units?[index]
                ?? line.Demand
                ?? throw new UsageException(
                    $"{input} gives no demand. Give one for each file, such as --demands 400,240."
                );
            models.Add((new Model(ids[index], demand), line));
        }

        var merged = Line.Merge(models);
        terminal.Note($"Merged {models.Count} models into {Wording.Count(merged.Tasks.Count, "task")}.");
        return output.Write(changes.Apply(merged, args, terminal), args, terminal);
    }

    private static string[]? OnePerFile(Flag flag, ParseResult args, string[] inputs) =>
        flag.List(args) is not { } items ? null
        : items.Length == inputs.Length ? items
        : throw flag.Refuse(args, $"one item for each of the {inputs.Length} files");
}
