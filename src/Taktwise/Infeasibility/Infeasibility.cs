namespace Taktwise;

/// <summary>Says why a line has no balance, in the planner's words.</summary>
internal static class Infeasibility
{
    /// <summary>
    /// A proof that a valid line is infeasible, where one can be had without a search. Null proves nothing.
    /// </summary>
    public static string? Obvious(Line line) => Obvious(new LineIndex(line));

    public static string? Obvious(LineIndex index)
    {
        var places = new Places(index);
        return new BundleChecks(index, places)
            .Conflicts()
            .Concat(index.Line.Workers.Count > 0 ? new WorkerChecks(index, places).Conflicts() : [])
            .Concat(new LineChecks(index, places).Conflicts())
            .FirstOrDefault();
    }

    /// <summary>The setting that would mend what <see cref="Obvious(Line)"/> finds, where there is one.</summary>
    public static Remedy? Remedy(Line line)
    {
        var index = new LineIndex(line);
        return new BundleChecks(index, new Places(index)).Remedy();
    }

    /// <summary>For a line that is proved infeasible, a small set of its rules that cannot hold together.</summary>
    /// <param name="line">The infeasible line.</param>
    /// <param name="isFeasible">Decides a line with fewer rules; null when it cannot tell, or is out of time.</param>
    public static string Explain(Line line, Func<Line, bool?> isFeasible)
    {
        const int Patience = 6;
        var kept = Clauses.AllOf(line);
        var doubts = 0;
        var doubtsInARow = 0;

        // A deletion filter.
        // Most rules are innocent, so it drops them by halves, then quarters, and at last one by one.
        var chunk = kept.Count;
        while (chunk > 1 && doubtsInARow < Patience)
        {
            chunk = (chunk + 1) / 2;
            doubts = 0;
            var first = 0;
            while (first < kept.Count && doubtsInARow < Patience)
            {
                List<Clause> fewer = [.. kept.Take(first), .. kept.Skip(first + chunk)];
                var relaxed = Clauses.Only(fewer, line);
                var feasible = Obvious(relaxed) is null ? isFeasible(relaxed) : false;
                (doubts, doubtsInARow) = feasible is null ? (doubts + 1, doubtsInARow + 1) : (doubts, 0);
                if (feasible == false)
                    kept = fewer;
                else
                    first += chunk;
            }
        }

        // Backwards, so that the positions come before how they are replicated.
        var premises = LineRules.All.Select(rule => rule.Premise(line)).OfType<string>().Reverse();
        var where = string.Concat(premises.Select(premise => $" {premise}"));
        var rules =
            string.Join("; ", kept.Take(12).Select(rule => rule.Text))
            + (kept.Count > 12 ? $"; and {kept.Count - 12} more" : "");
        return kept.Count == 1
            ? $"This rule cannot hold{where}: {rules}."
            : $"These rules cannot all hold{where}: {rules}. "
                + $"Relax at least one.{(doubts > 0 ? " There was no time to narrow the list further." : "")}";
    }
}
