namespace Taktwise.Search;

/// <summary>
/// Evens a balance's loads by changes that keep every rule, and keep each station manned as it is.
/// Annealing lets work pass along a chain of stations.
/// </summary>
internal sealed class Leveller
{
    private const int MovesBetweenPolls = 1024;
    private const int MovesPerJudgement = 200;
    private const double Rounding = 1e-13;

    private readonly Incumbent start;
    private readonly SplitMix random;
    private readonly Allocation allocation;
    private readonly Change change;
    private readonly Neighbourhood neighbourhood;
    private readonly Penalties penalties;
    private readonly int[] replicas;
    private readonly double[] loads;
    private readonly int operators;

    // False for the rare timetable that only the evaluator can time: tangles of synchronous jobs of no length.
    private readonly bool isUsable;
    private double sum;
    private double squares;

    /// <param name="problem">
    /// Its line's cycle time, if it has one, is the longest that any station may come to need.
    /// </param>
    /// <param name="start">A balance within it.</param>
    /// <param name="random">Picks the moves.</param>
    public Leveller(Problem problem, Incumbent start, SplitMix random)
    {
        this.start = start;
        this.random = random;
        allocation = Allocator.Exactly(problem, start.Assignment, random);
        change = new Change(allocation);
        neighbourhood = new Neighbourhood(allocation, change, random);
        penalties = new Penalties(allocation, neighbourhood.IsClosed);
        penalties.Aim(problem.Line.CycleLimit / problem.Tick, 0);
        replicas = Array.ConvertAll(allocation.Stations, station => station.Operators);
        operators = problem.Line is { Goal: Objective.Smooth, PileCount: { } all } ? all : start.Balance.Operators;
        loads = new double[replicas.Length];
        for (var station = 0; station < loads.Length; station++)
        {
            neighbourhood.IsClosed[station] = replicas[station] == 0;
            Recount(station, Load(station));
        }

        isUsable = !Enumerable.Range(0, loads.Length).Any(penalties.IsAtFault);
    }

    // The equal-piles index, squared.
    private double Unevenness => sum > 0 ? (squares * operators * operators / (sum * sum)) - operators : 0;

    /// <summary>Tries so many moves, each time more reluctant to take one that makes the loads less even.</summary>
    /// <param name="moves">How many.</param>
    /// <param name="heat">
    /// The worsening that is taken at first, as a share of one operator's part in the unevenness.
    /// </param>
    /// <param name="isOver">Stops it early.</param>
    public void Anneal(long moves, double heat, Func<bool> isOver)
    {
        var temperature = heat * Unevenness / operators;
        for (long move = 0; move < moves && isUsable && (move % MovesBetweenPolls != 0 || !isOver()); move++)
        {
            if (!Propose())
                continue;
            var before = Unevenness;
            var warmth = Math.Max(0, 1 - (1.1 * move / moves));

            // Set-ups are known only once a change is applied, and without them most changes need not be.
            var isEarly = allocation.Problem.Setups is not null;
            var isValid = !isEarly || ApplyIfValid();
            foreach (var station in isValid ? change.Stations : [])
                Recount(station, isEarly ? Load(station) : change.WorkAfter(station));
            var allowance = Rounding + (temperature * warmth * warmth * random.Exponential());
            if (isValid && Unevenness - before <= allowance && (isEarly || ApplyIfValid()))
            {
                change.Keep();
                continue;
            }

            var touched = change.Stations;
            change.Undo();
            foreach (var station in touched)
                Recount(station, Load(station));
        }
    }

    /// <summary>Makes valid moves, and keeps each one that a judge of the whole balance approves.</summary>
    public void Descend(int judgements, Func<Assignment, bool> approves, Func<bool> isOver)
    {
        for (
            var moves = (long)MovesPerJudgement * judgements;
            moves > 0 && judgements > 0 && isUsable && !isOver();
            moves--
        )
        {
            if (!Propose())
                continue;
            if (ApplyIfValid() && judgements-- > 0 && approves(allocation.ToAssignment()))
                change.Keep();
            else
                change.Undo();
        }
    }

    public Assignment Result() => isUsable ? allocation.ToAssignment() : start.Assignment;

    private bool Propose()
    {
        if (neighbourhood.Propose(random.Below(allocation.Places.Length)))
            return true;
        change.Undo();
        return false;
    }

    private bool ApplyIfValid()
    {
        change.Apply();
        foreach (var station in change.Stations)
        {
            if (allocation.Stations[station].Operators != replicas[station])
                return false;
        }

        change.Sequence(random);
        foreach (var position in change.Positions)
        {
            for (var side = 0; side < allocation.Sides; side++)
            {
                if (penalties.IsAtFault((position * allocation.Sides) + side))
                    return false;
            }
        }

        return true;
    }

    private double Load(int station) =>
        allocation.Stations[station].Work + allocation.SetupsOf(allocation.Stations[station]);

    private void Recount(int station, double work)
    {
        var count = replicas[station];
        var load = count == 0 ? 0 : work / allocation.Problem.Floor.Paces[allocation.Stations[station].Kind] / count;
        sum += count * (load - loads[station]);
        squares += count * (load - loads[station]) * (load + loads[station]);
        loads[station] = load;
    }
}
