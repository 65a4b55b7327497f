namespace Taktwise;

/// <summary>The price of an hour of each tool.</summary>
internal sealed class ToolCostsRule() : AmountsRule<Line>("toolCosts")
{
    public override string Title => "Tool costs per hour";

    public override string Help => "What one copy of each tool costs for an hour, such as: driver=0.4, press=6.";

    public override RuleForm Form => RuleForm.Demand;

    public override bool IsDescriptive => true;

    /// <summary>The name and the price's text in <c>driver=0.4</c>. Null if it has no such form.</summary>
    public static (string Tool, string Price)? Split(string entry) =>
        entry.LastIndexOf('=') is > 0 and var sign ? (entry[..sign].Trim(), entry[(sign + 1)..].Trim()) : null;

    public override IReadOnlyDictionary<string, decimal> Of(Line owner) => owner.ToolCosts;

    public override Line With(Line owner, IReadOnlyDictionary<string, decimal> value) =>
        owner with
        {
            ToolCosts = value,
        };

    public override Line Merge(Line merged, Merging<Line> models) =>
        With(merged, Agreed(models, tool => Sentence.Of($"the cost of {tool:equipment}")));

    public override IEnumerable<RuleFact> Facts(Line line) => IsSet(line) ? [new(Title, Show(line)!)] : [];

    public override void Validate(Validation check)
    {
        if (!IsSet(check.Line))
            return;
        var used = check.Line.Tasks.SelectMany(task => task.Tools).ToHashSet();
        foreach (var (tool, price) in check.Line.ToolCosts)
        {
            check.Report(Key, $"The cost of {tool:equipment}", Validation.NumberFault(price));
            if (!used.Contains(tool))
                check.Fault(
                    FaultCode.NoEffect,
                    Key,
                    $"There is a cost for \"{tool:equipment}\", but no task uses that tool. "
                        + $"Give it to the tasks, or remove the cost.{check.Suggest(tool, used)}"
                );
        }
    }
}
