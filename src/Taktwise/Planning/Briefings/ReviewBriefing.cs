namespace Taktwise.Planning;

internal static class ReviewBriefing
{
    public static Briefing Of(Review review)
    {
        var today = review.Today;
        var line = review.Today.Line;
        var broken = review.BrokenRules;
        List<BriefingPart> parts = [];
        if (broken.Count > 0)
            parts.Add(new SentencesPart("Broken rules", broken));
        (string, Balance?)[] columns =
        [
            ("Today", today),
            ("Shortest cycle", review.ShortestCycle.Found),
            ("Fewest operators", review.FewestOperators.Found),
        ];
        parts.Add(Briefing.Compare(columns));
        parts.AddRange(Whereabouts.Tables(line, columns));
        parts.Add(new BalancePart("Today", today));
        foreach (
            var (title, result) in new[]
            {
                ("Shortest cycle", review.ShortestCycle),
                ("Fewest operators", review.FewestOperators),
            }
        )
        {
            if (result.HasBalance)
                parts.Add(new BalancePart(title, result.Balance, PageOnly: true));
        }

        var takt = TaktCheck.Of(today);
        var state =
            broken.Count == 0
                ? "Today's assignment keeps every rule."
                : $"Today's assignment breaks {Wording.Count(broken.Count, "rule")}.";
        return new(
            "Today's line",
            line,
            broken.Count == 0 && takt is not { IsMet: false } ? SolveStatus.Optimal : SolveStatus.Infeasible,
            broken.Count > 0 ? "Rules broken"
                : takt is { IsMet: false } ? "Takt missed"
                : "Rules kept",
            $"{state}{Takt(today)}\n{Faster(today, review.ShortestCycle)}\n{Leaner(today, review.FewestOperators)}",
            parts
        );
    }

    /// <summary>A balance that breaks rules, which no report of a result may show.</summary>
    public static Briefing OfBroken(Balance balance) =>
        new(
            "Balance that breaks rules",
            balance.Line,
            SolveStatus.Infeasible,
            "Rules broken",
            $"This balance breaks {Wording.Count(balance.BrokenRules.Count, "rule")}.{Takt(balance)}",
            [new SentencesPart("Broken rules", balance.BrokenRules), new BalancePart("The balance", balance)]
        );

    private static string Takt(Balance balance) =>
        TaktCheck.Of(balance) is { } check ? $"\n{check.Sentence}{Whereabouts.Missing(balance)}" : "";

    private static string Faster(Balance today, SolveResult best)
    {
        var lead = $"With {Wording.Count(best.Line.Operators!.Value, "operator")}";
        if (!best.HasBalance)
            return $"{lead}: {NoBalanceWording.Account(best)}";
        var cycle = best.Balance.CycleTime;
        var gain =
            cycle > 0 && cycle < today.CycleTime
                ? $", for {Briefing.Percent((double)(today.CycleTime / cycle) - 1)} more output"
                : "";
        var (shortest, now) = Wording.Times(best.Line, cycle, today.CycleTime);
        var takt = TaktCheck.Of(best.Balance) is { } check ? $" That {check.Predicate}." : "";
        var finding =
            cycle == today.CycleTime
                ? $"the shortest cycle time is today's {now}"
                : $"the cycle time can be {shortest} against today's {now}{gain}";
        return $"{lead} {finding} ({Briefing.Proof(best.Status)}).{takt}{Exchange(today, best.Balance)}";
    }

    /// <summary>Who joins the line and who leaves it, if another balance takes the place of today's.</summary>
    private static string Exchange(Balance today, Balance best)
    {
        static List<Worker> OnlyIn(Balance one, Balance other) =>
            [
                .. one
                    .Stations.SelectMany(station => station.Workers)
                    .ExceptBy(other.Stations.SelectMany(station => station.Workers, (_, each) => each.Id), each =>
                        each.Id
                    ),
            ];
        var joins = OnlyIn(best, today);
        var leaves = OnlyIn(today, best);
        string?[] changes =
        [
            joins.Count > 0 ? $"brings in {Wording.People(joins)}" : null,
            leaves.Count > 0 ? $"does without {Wording.People(leaves)}" : null,
        ];
        return joins.Count + leaves.Count == 0
            ? ""
            : $" That balance {string.Join(", and ", changes.OfType<string>())}.";
    }

    private static string Leaner(Balance today, SolveResult best)
    {
        var line = best.Line;
        var pace = line.Pace == line.Takt ? "The takt" : "A cycle time";
        var share = line.Utilisation is < 1 and var part ? $" at {Wording.Percent(part)} utilisation" : "";
        var lead = line.PaceIsNoTakt
            ? $"Today's cycle time of {Wording.Time(line, today.CycleTime)}"
            : $"{pace} of {Wording.Time(line, line.Pace!.Value)}{share}";
        if (!best.HasBalance)
            return $"{lead}: {NoBalanceWording.Account(best)}";
        var operators = Wording.Count(best.Balance.Operators, "operator");
        return $"{lead} takes {operators} against today's {today.Operators} ({Briefing.Proof(best.Status)})."
            + Exchange(today, best.Balance);
    }
}
