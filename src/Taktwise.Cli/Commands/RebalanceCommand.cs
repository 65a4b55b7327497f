using Taktwise.Cli.Options;
using Taktwise.Formats;
using Taktwise.Planning;

namespace Taktwise.Cli.Commands;

internal sealed class RebalanceCommand : PlanningCommand
{
    private readonly Flag pin = new("--pin", "ID,ID", "The tasks that stay at their stations.");
    private readonly Flag maxMoves = new("--max-moves", "K", "Find the best line that moves at most this many tasks.");
    private readonly Flag tolerance = new(
        "--tolerance",
        "SHARE",
        "With no cycle time: how much longer than the shortest the cycle may be, to save moves. Default: 2%."
    );

    public RebalanceCommand()
        : base("rebalance", "Meet a new cycle time or headcount by moving the fewest tasks.") =>
        Takes(Saved, pin, maxMoves, tolerance);

    public override string[] Examples =>
        [
            "taktwise rebalance line.json --operators 6",
            "taktwise rebalance line.json --cycle 80 --operators 6 --pin 10,140",
            "taktwise rebalance line.json --operators 6 --max-moves 4 --output moves.html",
        ];

    protected override Answer Ask(Question question)
    {
        var limits = new RebalanceOptions
        {
            Today = question.Today,
            Pinned = pin.List(question.Args) ?? [],
            MaxMoves = maxMoves.Whole(question.Args, least: 0),
        };
        if (tolerance.Share(question.Args) is { } share)
        {
            limits =
                question.Line.CycleLimit is null && limits.MaxMoves is null
                    ? limits with
                    {
                        CycleTolerance = share,
                    }
                    : throw new UsageException(
                        "--tolerance goes with a headcount alone. "
                            + "Give --operators, without a cycle time or --max-moves."
                    );
        }

        var result = Planner.Rebalance(question.Line, limits, question.Options, question.Interrupt);
        NoteGuesses(question);
        return new(RebalanceBriefing.Of(result), PlanFile.ToJson(result), result.Balance is not null);
    }
}
