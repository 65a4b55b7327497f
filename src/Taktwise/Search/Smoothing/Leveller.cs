namespace Taktwise.Search;

/// <summary>Evens a balance's loads by moves and swaps. Annealing lets work pass along a chain of stations.</summary>
internal sealed class Leveller
{
    private readonly Arrangement arrangement;
    private readonly bool[] isPinned;
    private readonly Dice dice;
    private readonly double[] loads;
    private readonly int operators;
    private double sum;
    private double squares;

    /// <param name="trial">Its cycle time is the longest that any station may come to need.</param>
    /// <param name="start">A balance within it.</param>
    /// <param name="dice">Picks the moves.</param>
    public Leveller(Trial trial, Incumbent start, Dice dice)
    {
        (arrangement, this.dice) = (new Arrangement(trial, start), dice);
        isPinned = Array.ConvertAll(trial.Problem.Jobs, job => job.Together.Length + job.Synchronous.Length > 0);
        operators = trial.Problem.Line is { Goal: Objective.Smooth, Operators: { } all } ? all : start.Balance.Operators;
        loads = new double[arrangement.Loads.Length];
        for (var station = 0; station < loads.Length; station++)
            Recount(station);
    }

    // The equal-piles index, squared.
    private double Unevenness => sum > 0 ? (squares * operators * operators / (sum * sum)) - operators : 0;

    /// <summary>Tries so many moves, each time more reluctant to take one that makes the loads less even.</summary>
    /// <param name="moves">How many.</param>
    /// <param name="heat">The worsening that is taken at first, as a share of one operator's part in the unevenness.</param>
    /// <param name="isOver">Stops it early.</param>
    public void Anneal(long moves, double heat, Func<bool> isOver)
    {
        var temperature = heat * Unevenness / operators;
        for (long move = 0; move < moves && arrangement.IsUsable && (move % 1024 != 0 || !isOver()); move++)
        {
            if (!arrangement.TryMove(dice, isPinned))
                continue;
            var (before, cooled) = (Unevenness, Math.Max(0, 1 - (1.1 * move / moves)));
            RecountChanged();
            if (Unevenness - before <= 1e-13 - (temperature * cooled * cooled * Math.Log(1 - dice.Unit())) && arrangement.IsValid())
                continue;
            arrangement.Undo();
            RecountChanged();
        }
    }

    /// <summary>Makes valid moves, and keeps each one that a judge of the whole balance approves.</summary>
    public void Descend(int judgements, Func<Assignment, bool> approves, Func<bool> isOver)
    {
        for (var moves = 200L * judgements; moves > 0 && judgements > 0 && arrangement.IsUsable && !isOver(); moves--)
        {
            if (!arrangement.TryMove(dice, isPinned))
                continue;
            if (!(arrangement.IsValid() && judgements-- > 0 && approves(arrangement.ToAssignment())))
                arrangement.Undo();
        }
    }

    public Assignment? Result() => arrangement.IsUsable ? arrangement.ToAssignment() : null;

    private void RecountChanged()
    {
        Recount(arrangement.Changed.From);
        Recount(arrangement.Changed.To);
    }

    private void Recount(int station)
    {
        var (replicas, old, load) = (arrangement.Replicas(station), loads[station], arrangement.Loads[station]);
        (sum, squares, loads[station]) = (sum + (replicas * (load - old)), squares + (replicas * (load - old) * (load + old)), load);
    }
}
