namespace Taktwise.Search;

/// <summary>
/// Simulated annealing of an allocation towards one that meets a cycle time and a headcount and keeps every rule.
/// Its owner sets the target and the temperature.
/// </summary>
internal sealed class Annealer
{
    private const int MovesAtOnce = 1000;
    private const int FewestJobsCounted = 10;
    private const int StepsPerMove = 10;
    private const int StepsPerJobApplied = 8;
    private const int StepsPerRecount = 10;
    private const int MovesPerJobAndReview = 3;
    private const int MovesPerVacancy = 200;

    // Of a hundred moves: those from a station at fault, the best exchanges between two stations, and those of workers.
    private const int FocusShare = 45;
    private const int ExchangeShare = 10;

    private const int CrewShare = 4;
    private const int StepsPerCrewMove = 60;
    private const int FewFaults = 3;
    private const double PerOpening = 5;
    private const double PerSurplusOperator = 10_000;

    private readonly Allocation allocation;
    private readonly SplitMix random;
    private readonly Change change;
    private readonly Exchanges exchanges;
    private readonly Closings closings;
    private readonly CrewMoves? crewMoves;
    private readonly List<int> atFault = [];

    // The cost of each station's peak alone, and of each position beyond that of its stations' peaks.
    private readonly double[] peakCosts;
    private readonly double[] otherCosts;
    private readonly bool[] isAtFault;
    private readonly double[] newPeakCosts = new double[Change.MostStations];
    private readonly double[] newCosts = new double[Change.MostStations];
    private readonly bool[] newFaults = new bool[Change.MostStations];
    private bool mayOpen;
    private int faults;
    private int operators;
    private long steps;
    private double hottest;
    private double coldest;
    private double temperature;
    private long movesInRound;
    private long movesMade;
    private long nextReview;

    public Annealer(Allocation allocation, SplitMix random)
    {
        this.allocation = allocation;
        this.random = random;
        change = new Change(allocation);
        Neighbourhood = new Neighbourhood(allocation, change, random);
        Penalties = new Penalties(allocation, Neighbourhood.IsClosed);
        closings = new Closings(allocation, Neighbourhood, Penalties, random);
        exchanges = new Exchanges(allocation, Penalties, Neighbourhood, change, random);
        crewMoves = allocation.Manning is null ? null : new CrewMoves(allocation, Neighbourhood, change, random);
        peakCosts = new double[allocation.Stations.Length];
        otherCosts = new double[allocation.Positions.Length];
        isAtFault = new bool[allocation.Positions.Length];
    }

    public Allocation Allocation => allocation;

    public Neighbourhood Neighbourhood { get; }

    public Penalties Penalties { get; }

    /// <summary>Whether the round that <see cref="Heat"/> began is over.</summary>
    public bool IsCold => movesMade >= movesInRound;

    /// <summary>Where the jobs are today, if leaving there is to cost.</summary>
    public Homes? Homes { get; set; }

    /// <summary>The stations that were at fault at the last review.</summary>
    public IReadOnlyList<int> AtFault => atFault;

    /// <summary>Whether the allocation meets the target.</summary>
    public bool IsFeasible =>
        faults == 0 && allocation.Operators <= operators && allocation.Manning?.HasUnseatedPin != true;

    private bool IsWanted => IsFeasible && (Homes is null || Homes.IsGain);

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps => steps + exchanges.Steps + (allocation.Sequencer?.Steps ?? 0);

    /// <param name="cycle">In ticks; null for any.</param>
    /// <param name="most">The most operators.</param>
    public void Aim(Fraction? cycle, int most)
    {
        operators = most;
        Penalties.Aim(cycle, allocation.Problem.EvenLoad(Math.Min(most, allocation.MostOperators)));
        Recount();
    }

    /// <summary>
    /// Begins a round that cools geometrically. Temperatures are in average jobs, as all penalties are.
    /// </summary>
    public void Heat(double from, double to, long moves)
    {
        hottest = from;
        coldest = to;
        movesInRound = moves;
        movesMade = 0;
        nextReview = 0;
    }

    /// <summary>Goes on with the round for about so many steps.</summary>
    /// <returns>Whether it has stopped at an allocation that meets the target.</returns>
    public bool Advance(long allowance)
    {
        var end = Steps + allowance;
        while (!IsWanted && !IsCold && Steps < end)
        {
            if (movesMade >= nextReview)
                Review();
            var moves = 0;
            for (var most = Math.Min(nextReview - movesMade, MovesAtOnce); moves < most && !IsWanted; moves++)
            {
                if (crewMoves is not null && random.Below(100) < CrewShare)
                    TryCrewMove(crewMoves);
                else if (!Propose() || !Judge(allocation.Operators))
                    change.Undo();
            }

            movesMade += moves;
            steps += (long)StepsPerMove * moves;
        }

        return IsWanted;
    }

    private void Review()
    {
        temperature = hottest * Math.Pow(coldest / hottest, (double)movesMade / movesInRound);
        closings.Review(operators, Homes is not null);
        Penalties.Reweigh(atFault);
        Recount();

        // Opening a station in another's stead undoes much, so it is only for the hot half of a round, and where places
        // differ.
        var problem = allocation.Problem;
        var arePlacesAlike =
            !problem.Floor.IsBinding && !problem.IsSided && problem.ReplicaLevels.Length == 1 && Homes is null;
        mayOpen = !arePlacesAlike && atFault.Count <= FewFaults && 2 * movesMade < movesInRound;
        Homes?.Reprice(IsFeasible);

        // A station that is closing soon shows whether it can be emptied.
        var movesPerJob = allocation.Operators > operators ? 1 : MovesPerJobAndReview;
        nextReview = movesMade + (movesPerJob * Math.Max(FewestJobsCounted, allocation.Places.Length));
    }

    private void Recount()
    {
        faults = 0;
        Array.Clear(isAtFault);
        for (var station = 0; station < peakCosts.Length; station++)
            peakCosts[station] = Penalties.OfLoads(station, []);
        for (var position = 0; position < otherCosts.Length; position++)
            Record(position, Penalties.OfPosition(position, out var isFaulty), isFaulty);
        steps += (long)StepsPerRecount * peakCosts.Length;
    }

    private bool Propose()
    {
        var isFree = !Neighbourhood.KeepsPositions;
        if (isFree && random.Below(MovesPerVacancy) == 0)
            return Neighbourhood.ProposeVacancy(random.Below(peakCosts.Length));
        var isFocused = atFault.Count > 0 && random.Below(100) < FocusShare;
        var jobs = isFocused ? allocation.Stations[atFault[random.Below(atFault.Count)]].Jobs : [];
        if (jobs.IsEmpty && Homes is not null)
            return Homes.Propose(Neighbourhood, random);
        var job = jobs.IsEmpty ? random.Below(allocation.Places.Length) : jobs[random.Below(jobs.Length)];
        if (isFree && Homes is null && random.Below(100) < ExchangeShare)
            return exchanges.Propose(allocation.Places[job], Neighbourhood.Destination(job));
        return Neighbourhood.Propose(job);
    }

    private void TryCrewMove(CrewMoves moves)
    {
        var isFocused = atFault.Count > 0 && random.Below(100) < FocusShare;
        var station = isFocused ? atFault[random.Below(atFault.Count)] : random.Below(peakCosts.Length);
        var manned = allocation.Operators;
        steps += StepsPerCrewMove;
        if (moves.Propose(station) && Judge(manned))
        {
            allocation.Manning!.Keep();
            return;
        }

        change.Undo();
        allocation.Manning!.Undo();
    }

    // Three ever dearer looks at a change, of which each can only find it worse than the last: peaks, rules, waits.
    private bool Judge(int operatorsBefore)
    {
        // Metropolis's rule, with the worsening that will be put up with drawn first.
        var allowance = temperature * random.Exponential();
        if (Homes is not null)
            allowance = Homes.Price * (allowance - Homes.MovesOf(change));
        foreach (var position in change.Positions)
            allowance += otherCosts[position];
        allowance += SurplusCost(operatorsBefore);
        var changesReplicas = ChangesReplicas();
        var rise = changesReplicas ? 0 : PeakRise();
        if (rise > allowance || (!changesReplicas && rise + SurplusCost(OperatorsAfter()) > allowance))
            return false;

        steps += StepsPerJobApplied * change.Relocations.Length;
        change.Apply();
        allowance -= SurplusCost(allocation.Operators) + (changesReplicas ? PeakRise() : rise);
        if (RuleCost() > allowance)
            return false;

        change.Sequence(random);
        var positions = change.Positions;
        for (var index = 0; index < positions.Length; index++)
        {
            newCosts[index] = Penalties.OfPosition(positions[index], out newFaults[index]);
            allowance -= newCosts[index];
        }

        if (allowance < 0)
            return false;
        for (var index = 0; index < positions.Length; index++)
            Record(positions[index], newCosts[index], newFaults[index]);
        for (var index = 0; index < change.Stations.Length; index++)
            peakCosts[change.Stations[index]] = newPeakCosts[index];
        Homes?.Count(change);
        change.Keep();
        return true;
    }

    private bool ChangesReplicas()
    {
        foreach (ref readonly var relocation in allocation.Problem.ReplicaLevels.Length > 1 ? change.Relocations : [])
        {
            if (allocation.Table.Levels[relocation.Job] > 0)
                return true;
        }

        return false;
    }

    // A stubborn fault may open one station too many, so that a better one to close is found.
    // More would undo each closing.
    private double SurplusCost(int manned) =>
        manned <= operators
            ? 0
            : (mayOpen ? PerOpening : PerSurplusOperator) + (PerSurplusOperator * (manned - operators - 1));

    private double PeakRise()
    {
        double rise = 0;
        var stations = change.Stations;
        for (var index = 0; index < stations.Length; index++)
        {
            newPeakCosts[index] = Penalties.OfLoads(stations[index], change.Pending);
            rise += newPeakCosts[index] - peakCosts[stations[index]];
        }

        return rise;
    }

    private int OperatorsAfter()
    {
        var manned = allocation.Operators;
        foreach (var station in change.Stations)
        {
            var load = allocation.Stations[station];
            manned +=
                load.Count == 0 ? 1
                : change.Empties(station) ? -load.Operators
                : 0;
        }

        return manned;
    }

    private double RuleCost()
    {
        double cost = 0;
        foreach (var station in change.Stations)
            cost += Penalties.OfRules(station);
        return cost;
    }

    private void Record(int position, double cost, bool isFaulty)
    {
        otherCosts[position] = cost;
        faults += (isFaulty ? 1 : 0) - (isAtFault[position] ? 1 : 0);
        isAtFault[position] = isFaulty;
    }
}
