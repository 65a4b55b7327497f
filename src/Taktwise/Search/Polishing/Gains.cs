namespace Taktwise.Search;

/// <summary>The best balance of a polishing, and what has been won so far, which no later goal may give up.</summary>
internal sealed class Gains
{
    private readonly Run run;
    private readonly List<Tally> held = [];

    public Gains(Run run)
    {
        this.run = run;
        Best = run.Standing.Best!;
        Line = run.Line with { Objective = run.Line.Goal };
        if (run.Line.Goal == Objective.Cost)
            held.Add(Tally.Cost);
        if (run.Line.Goal == Objective.Smooth)
            held.Add(Tally.Spread);
        if (run.Line.IsPacedGoal)
            Line = Line with { Objective = Objective.Operators, Operators = Best.Balance.Operators };
    }

    /// <summary>Its cycle time may pass the run's best where the line allows that to be spent.</summary>
    public Incumbent Best { get; private set; }

    /// <summary>The line, with those gains that can be stated as rules.</summary>
    public Line Line { get; set; }

    /// <summary>The most manned positions, once they have been lowered.</summary>
    public int? Positions { get; set; }

    /// <summary>Whether the cycle time may rise as far as that of <see cref="Line"/>.</summary>
    public bool MayLengthenCycle { get; private set; } = true;

    /// <summary>The tallies that may not rise, at their present values.</summary>
    public Dictionary<Tally, double> Limits => held.ToDictionary(tally => tally, tally => Tallies.Of(Best, tally));

    /// <summary>Whether anything is held that the engine's balances will seldom keep by chance.</summary>
    public bool AreDelicate => held.Exists(tally => tally != Tally.Strays);

    /// <summary>Simaria's measures judge lines with several models, legs or sides; equal piles the rest.</summary>
    public bool JudgesByIdleTime =>
        run.Line.Goal != Objective.Smooth && (Line.Models.Count > 1 || Line.Layout != Layout.Straight);

    public double Unevenness(Incumbent found) =>
        JudgesByIdleTime
            ? found.Balance.Metrics.BalanceBetween + found.Balance.Metrics.BalanceWithin
            : found.Balance.Metrics.EqualPilesIndex;

    public void Hold(Tally tally)
    {
        if (!held.Contains(tally))
            held.Add(tally);
    }

    /// <summary>Lets no later goal pass the present cycle time by more than a share, or pass the line's own.</summary>
    public void HoldCycle(decimal spend = 0)
    {
        var most = Best.Balance.ExactCycleTime * (1 + spend);
        var paced = Line.WithCycleTime(Fraction.Min(most, Line.CycleLimit ?? most));
        MayLengthenCycle = spend > 0 && paced is not null;
        Line = paced ?? Line;
    }

    /// <summary>Takes a balance that gives nothing up and is wanted, or that is better in the objective.</summary>
    public bool Adopt(Assignment assignment, Func<Incumbent, bool> isWanted)
    {
        if (!run.Keeps(assignment))
            return false;
        var found = run.Judge(assignment);
        if (found.Value >= run.Standing.Best!.Value && (GivesUp(found) || !isWanted(found)))
            return false;
        Best = found;
        run.Adopt(found);
        return true;
    }

    private bool GivesUp(Incumbent found)
    {
        var cycle = found.Balance.ExactCycleTime;
        return (run.Line.Goal != Objective.Cycle && found.Value > Best.Value)
            || cycle > (MayLengthenCycle ? Line.CycleLimit : Best.Balance.ExactCycleTime)
            || found.Balance.Metrics.Positions > Positions
            || held.Exists(tally =>
                tally == Tally.Spread
                    ? Tallies.Exceeds(Unevenness(found), Unevenness(Best))
                    : Tallies.Exceeds(Tallies.Of(found, tally), Tallies.Of(Best, tally))
            );
    }
}
