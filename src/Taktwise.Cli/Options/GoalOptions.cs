using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options for secondary goals and prices.</summary>
internal sealed class GoalOptions
{
    private readonly Flag goals = new(
        "--goals",
        "LIST",
        "What to improve after the objective, most important first. "
            + $"Default: {string.Join(',', SecondaryGoalsRule.Words)}."
    );
    private readonly Flag spend = new(
        "--spend",
        "SHARE",
        "How much longer than the shortest, such as 3%, the cycle may be for the secondary goals."
    );
    private readonly Flag labourCost = new(
        "--labour-cost",
        "PRICE",
        "What one operator costs for an hour.",
        "--labor-cost"
    );
    private readonly Flag toolCosts = new(
        "--tool-costs",
        "LIST",
        "What one copy of each tool costs for an hour, such as driver=0.4,press=6."
    );

    public Option[] All => [goals, spend, labourCost, toolCosts];

    public Line Apply(Line line, ParseResult args)
    {
        var words = goals.List(args);
        if (words?.Any(word => SecondaryGoalsRule.IndexOf(word) < 0) == true)
            throw goals.Refuse(args, $"some of {string.Join(", ", SecondaryGoalsRule.Words)}");
        var prices = line.ToolCosts.ToDictionary();
        foreach (var entry in toolCosts.List(args) ?? [])
        {
            if (ToolCostsRule.Split(entry) is not var (tool, text) || Flag.Number(text) is not (>= 0 and var price))
                throw toolCosts.Refuse(args, "each tool with its cost, such as driver=0.4,press=6");
            prices[tool] = price;
        }

        return line with
        {
            SecondaryGoals = words?.Select(word => word.ToLowerInvariant()).ToArray() ?? line.SecondaryGoals,
            Spend = spend.Share(args) ?? line.Spend,
            LabourCost = labourCost.Positive(args) ?? line.LabourCost,
            ToolCosts = prices,
        };
    }
}
