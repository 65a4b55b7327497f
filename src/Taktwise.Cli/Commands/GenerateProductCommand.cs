using System.CommandLine;
using Taktwise.Cli.Options;
using Taktwise.Cli.Output;
using Taktwise.Disassembly;

namespace Taktwise.Cli.Commands;

internal sealed class GenerateProductCommand : TaktwiseCommand
{
    private readonly Flag tasks = new("--tasks", "N", "The number of tasks. Default: 60.");
    private readonly Flag stations = new("--stations", "N", "The number of stations. Default: 8.");
    private readonly Flag seed = new("--seed", "N", "The same seed and options give the same product. Default: 1.");
    private readonly LineOutput output = new();

    public GenerateProductCommand()
        : base("generate-product", "Make a random product to disassemble.") =>
        Takes(null, [tasks, stations, seed, .. output.All]);

    public override string[] Examples => ["taktwise generate-product --tasks 60 --stations 8 --output product.json"];

    public override int Run(ParseResult args, Terminal terminal)
    {
        output.Check(args, []);
        var line = ProductGenerator.Generate(
            tasks.Whole(args, least: 2, most: Limits.DisassemblyTasks) ?? 60,
            stations.Whole(args, most: DisassemblyProblem.MostStations) ?? 8,
            seed.Whole(args, least: 0) ?? 1
        );
        return output.Write(line, args, terminal);
    }
}
