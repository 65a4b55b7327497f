namespace Taktwise.Planning;

internal static class EquipBriefing
{
    public static Briefing Of(EquipResult result)
    {
        var line = result.Line;
        var proved = result.Status == SolveStatus.Optimal;
        if (result.Output is null)
            return new(
                "Equipment",
                line,
                result.Status,
                result.Status == SolveStatus.Infeasible ? "Impossible" : "None found",
                result.Reason!,
                []
            );
        static string Name(ProductOutput product) => product.Model.Id.Length > 0 ? product.Model.Id : "The product";
        BriefingPart[] parts =
        [
            new TablePart(
                "Placement",
                ["Station", "Equipment", "Speed"],
                [
                    .. line.Stations.Select(
                        (site, k) =>
                            new[]
                            {
                                $"{k + 1} {line.NameOf(k + 1)}".TrimEnd(),
                                site.Equipment.Count == 0 ? "-" : string.Join(", ", site.Equipment),
                                Wording.Number(site.Speed),
                            }
                    ),
                ],
                2
            ),
            new TablePart(
                "Output",
                ["Product", "Cycle time", "Units", "Ideal", "Of the ideal"],
                [
                    .. result.Products.Select(product =>
                        new[]
                        {
                            Name(product),
                            Briefing.Time(line, product.Result.Value),
                            Briefing.Number(product.Units),
                            Briefing.Number(product.Ideal),
                            Briefing.Percent(product.Units / product.Ideal),
                        }
                    ),
                ],
                1,
                $"Units in {Wording.Time(line, result.Period)}. In the ideal no operator is ever idle"
                    + (line.Workers.Count > 0 ? ", and each task takes its fastest worker's time." : ".")
                    + (line.HasChangeovers ? " It has no set-up or walking." : "")
            ),
            .. Whereabouts.Tables(line, result.Products.Select(product => (Name(product), product.Result.Found))),
            .. result.Products.Select(product => new BalancePart(Name(product), product.Result.Balance)),
        ];
        var verdict =
            $"This placement makes {Briefing.Number(result.Output)} units in "
            + $"{Wording.Time(line, result.Period)}, weighted by demand. "
            + (proved ? "It is proved that no placement makes more." : "A better one may exist.");

        // A takt is that of the whole mix, and several products are built one at a time.
        if (result.Products is [var only] && TaktCheck.Of(only.Result.Balance) is { } takt)
            verdict += $"\n{takt.Sentence}";
        return new("Equipment", line, result.Status, proved ? "Proved" : "Not proved", verdict, parts);
    }
}
