using Taktwise.Search;

namespace Taktwise;

/// <summary>The cycle time that a balance has spent on the secondary goals, and what it has bought.</summary>
/// <param name="Unspent">The shortest cycle that was found, with its bound.</param>
/// <param name="Chosen">The balance with the longer cycle.</param>
internal sealed record Spending(Standing Unspent, Incumbent Chosen)
{
    public string Sentence
    {
        get
        {
            var shortest = Unspent.Best!;
            var percent = ((Chosen.Value / shortest.Value).ToDecimal() - 1) * 100;
            var shown = Math.Round(percent, percent < 0.1m ? 3 : 1, MidpointRounding.ToPositiveInfinity);
            var time = Wording.Time(Chosen.Balance.Line, shortest.Value);
            var gains = Gains(shortest, Chosen).OfType<string>().ToList();
            return $"The shortest cycle time {(Unspent.IsProved ? "possible" : "found")} is {time}. "
                + $"This balance spends {Wording.Exact(shown)}% more "
                + (gains.Count > 0 ? $"for {Wording.List(gains)}." : "on the secondary goals.");
        }
    }

    private static IEnumerable<string?> Gains(Incumbent from, Incumbent to)
    {
        var line = to.Balance.Line;
        double Saved(Tally tally) => Tallies.Of(from, tally) - Tallies.Of(to, tally);
        string? Counted(double count, string one, string several) =>
            count >= 1 ? $"{count} {(count == 1 ? one : several)}" : null;
        var (before, after) = (from.Balance.Metrics, to.Balance.Metrics);
        yield return Counted(
            line.IsSided ? before.Positions - after.Positions : 0,
            "position fewer",
            "positions fewer"
        );
        yield return Counted(
            after.PreferencesMet - before.PreferencesMet,
            "more preference met",
            "more preferences met"
        );
        yield return Counted(Saved(Tally.Tools), "tool copy fewer", "tool copies fewer");
        yield return Counted(Saved(Tally.Sections), "section split fewer", "section splits fewer");
        if (ListedOrder.IsMeant(new(line)) && Saved(Tally.Strays) > 0)
            yield return "tasks nearer to their listed order";
        if (Saved(Tally.Setups) > 0)
            yield return $"{MeasureList.ChangeoverTime.Text(line, Saved(Tally.Setups))} less set-up and walking";
    }
}
