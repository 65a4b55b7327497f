namespace Taktwise.Cli.Output;

/// <summary>
/// What a published method has to say beside its result: its steps and its trade-offs. They wait until the search is
/// over.
/// </summary>
internal sealed class MethodRemarks
{
    private readonly List<string> steps = [];
    private readonly List<TradeOff> tradeOffs = [];

    public Method Listen(Method method, bool explain)
    {
        if (explain && method is not PublishedMethod { Definition.Scope.Explains: true })
        {
            var rules = PublishedMethod.All.Where(each => each.Definition.Scope.Explains).Select(each => each.Name);
            throw new UsageException(
                $"--explain shows the steps of a priority rule. Give one as --method: {string.Join(", ", rules)}."
            );
        }

        return method is PublishedMethod published
            ? (explain ? published.WithSteps(steps.Add) : published).WithTradeOffs(tradeOffs.Add)
            : method;
    }

    public void Write(TextWriter writer)
    {
        foreach (var step in steps)
            writer.WriteLine(Terminal.Printable(step));
        if (tradeOffs.Count > 0)
        {
            writer.WriteLine("Trade-offs, in order of preference. For another than the first, add --set pick=RANK.");
            var rows = tradeOffs.Select(
                (each, k) =>
                    (string[])
                        [
                            $"{k + 1}",
                            Figures.Short(each.Imbalance),
                            Figures.Short(each.ModelSpread),
                            Figures.Short(each.Balance.CycleTime),
                            Figures.Short(Math.Round(each.NetFlow, 4) + 0.0),
                        ]
            );
            PlainTable.Write(
                writer,
                [
                    ["Rank", "Imbalance", "Model spread", "Cycle time", "Net flow"],
                    .. rows,
                ],
                _ => true
            );
        }

        if (steps.Count + tradeOffs.Count > 0)
            writer.WriteLine();
    }
}
