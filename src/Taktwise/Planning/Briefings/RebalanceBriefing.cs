namespace Taktwise.Planning;

internal static class RebalanceBriefing
{
    public static Briefing Of(RebalanceResult result)
    {
        var today = result.Today;
        var line = result.Today.Line;
        if (result.Balance is not { } balance)
            return WithoutBalance(result);
        List<BriefingPart> parts =
        [
            .. new Rearrangement(today, balance, result.Moves, result.FormerPositions).Parts("today's"),
        ];
        parts.AddRange(
            Briefing.Compare(("Today", today), ("After", balance)),
            new BalancePart("Today", today, PageOnly: true),
            new BalancePart("After", balance)
        );
        var takt = TaktCheck.Of(balance);
        var moves = $"With {Wording.Count(result.Moves.Count, "move")} the line";
        var (cycle, least) = Wording.Times(line, balance.CycleTime, result.ShortestCycleTime ?? balance.CycleTime);
        var state = $"{Wording.Count(balance.Operators, "operator")} and a cycle time of {cycle}";
        var verdict = takt is { IsOnTarget: false }
            ? $"{moves} runs with {state}.\n{takt.Sentence} Every other rule is kept."
            : $"{moves} keeps every rule, with {state}.{(takt is null ? "" : $"\n{takt.Sentence}")}";
        if (line.CycleLimit is null && SpareOperators.Explain(balance) is { } spare)
            verdict += $"\n{spare}";
        if (result is { Tolerance: > 0, ShortestCycleTime: { } shortest })
        {
            verdict +=
                $"\nThe shortest cycle {(result.IsFirstProved ? "possible" : "found, though not proved,")} is {least}."
                + $" Up to {Wording.Number(result.Tolerance * 100)}% more was allowed, to save moves.";
            if (takt is { IsMet: false } && shortest <= takt.Takt)
                verdict += " The shortest meets the takt, so allow less.";
        }
        else if (result.First is { } first)
            verdict +=
                $"\nIt is {(result.IsFirstProved ? "" : "not ")}proved that the moves allowed give no "
                + $"{(first == Objective.Cycle ? "shorter cycle" : "smaller headcount")}.";
        if (result.Moves.Count > 0)
            verdict +=
                result.MovesBound >= result.Moves.Count
                    ? "\nIt is proved that fewer moves cannot do this."
                    : $"\nFewer moves may do this, but not fewer than {result.MovesBound}.";
        if (result.FewestOperators is { } fewest && fewest < balance.Operators)
            verdict +=
                $"\nA fresh balance meets this cycle time with {Wording.Count(fewest, "operator")}. "
                + $"Ask for that headcount too, to trade moves for people.";
        if (takt is { IsMet: false })
            return new("Rebalancing", line, SolveStatus.Infeasible, "Takt missed", verdict, parts);
        return new(
            "Rebalancing",
            line,
            result.Status,
            result.Status == SolveStatus.Optimal ? "Proved" : "Not proved",
            verdict,
            parts
        );
    }

    private static Briefing WithoutBalance(RebalanceResult result)
    {
        List<BriefingPart> parts = [new BalancePart("Today", result.Today)];
        if (result.Nearest is { } nearest)
        {
            parts.Add(new BalancePart(NoBalanceWording.NearestTitle, nearest));
            parts.Add(new SentencesPart("Rules that the nearest breaks", NoBalanceWording.BrokenRules(nearest)));
        }

        var badge = result.Status == SolveStatus.Infeasible ? "Impossible" : "None found";
        var verdict = NoBalanceWording.Account(result.Reason, result.WaysOut, result.Nearest);
        if (TaktCheck.Of(result.Today) is { } takt)
            verdict += $"\nToday's assignment {takt.Predicate}.";
        return new("Rebalancing", result.Today.Line, result.Status, badge, verdict, parts);
    }
}
