using System.CommandLine;
using Taktwise.Cli.Options;
using Taktwise.Formats;
using Taktwise.Planning;

namespace Taktwise.Cli.Commands;

internal sealed class SweepCommand : PlanningCommand
{
    private readonly Flag range = new(
        "--range",
        "FIRST..LAST",
        "The headcounts to try. Default: three either side of what the line needs."
    );
    private readonly Option<bool> withU = new("--with-u")
    {
        Description = "Sweep the line as a straight line and as a U.",
    };
    private readonly Option<bool> scenarios = new("--scenarios")
    {
        Description = "Balance the file's demand scenarios instead of a range.",
    };
    private readonly Option<bool> keepOrder = new("--keep-order")
    {
        Description = "Balance the scenarios on one order of tasks and equipment.",
    };

    public SweepCommand()
        : base("sweep", "Set headcount against cycle time and output, or balance demand scenarios.") =>
        Takes(range, withU, scenarios, keepOrder, Start.From);

    public override string[] Examples =>
        [
            "taktwise sweep line.json --range 3..9 --with-u --output sweep.html",
            "taktwise sweep mixed.json --scenarios --keep-order --layout u",
        ];

    protected override Answer Ask(Question question)
    {
        var line = question.Line;
        var args = question.Args;
        if (args.GetValue(scenarios) || args.GetValue(keepOrder))
        {
            if (range.Text(args) is not null || args.GetValue(withU))
                throw new UsageException(
                    "--range and --with-u belong to a sweep of headcounts. For scenarios on a U, give --layout u."
                );
            SetsAside(question, "--objective", "--cycle");
            var result = Planner.BalanceScenarios(
                line,
                new ScenarioOptions { KeepOrder = args.GetValue(keepOrder) },
                question.Options,
                question.Interrupt
            );
            return new(SweepBriefing.Of(result), PlanFile.ToJson(result), result.Results.All(each => each.HasBalance));
        }

        SetsAside(question, "--objective");
        var (first, last) = Range(line, args);
        var sweep = Planner.Sweep(
            line,
            new(first, last) { StraightAndU = args.GetValue(withU) },
            question.Options,
            question.Interrupt
        );
        return new(SweepBriefing.Of(sweep), PlanFile.ToJson(sweep), sweep.Points.Any(point => point.Result.HasBalance));
    }

    private (int First, int Last) Range(Line line, ParseResult args)
    {
        if (range.Text(args) is { } text)
        {
            return Flag.Range(text) is var (first, last) && first >= 1 && last - first < SweepOptions.MostPoints
                ? (first, last)
                : throw range.Refuse(args, $"up to {SweepOptions.MostPoints} headcounts from 1 up, such as 3..9");
        }

        var around = SweepOptions.Around(line);
        return (around.Fewest, around.Most);
    }
}
