using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>Tries every assignment with as many moves as the bound. Each count that fails raises the bound.</summary>
internal sealed class MoveProver
{
    /// <summary>The search recurses once for each task.</summary>
    private const int MostTasks = 1000;
    private const int Never = 1 << 20;
    private const int OrderSteps = 20_000;
    private const int NodesBetweenPolls = 64;

    private readonly MoveSearch search;
    private readonly Baseline today;
    private readonly Problem problem;
    private readonly PartialLine line;
    private readonly IntakeBound intake;
    private readonly Posting[] homes;
    private readonly (Posting Home, int[][] ShortestFirst)[] stations;
    private readonly int legs;
    private readonly int[] earliest;
    private readonly bool[] mayStay;

    // By turn: the highest replica level among the jobs from there on.
    private readonly int[] levelToCome;
    private readonly List<int> closings = [];
    private long nodesLeft;
    private int limit;

    /// <summary>
    /// Set once an assignment could be neither accepted nor ruled out. From then on failing proves nothing.
    /// </summary>
    private bool isInDoubt;

    public MoveProver(MoveSearch search)
    {
        this.search = search;
        today = search.Today;
        problem = today.Problem;
        line = new PartialLine(today, search.Cycle);
        intake = new IntakeBound(search, line);
        legs = problem.IsU ? 2 : 1;
        earliest = new int[problem.Count];
        mayStay = new bool[problem.Count];

        var positions = line.Positions.ToDictionary(position => position.Number);
        Posting HomeOf(int job) =>
            today.MayStay(job) ? new(positions[today.Home(job)!.Position], today.HomeSides[job], 0) : default;
        homes = [.. Enumerable.Range(0, problem.Count).Select(HomeOf)];
        int[][] ShortestFirst(IEnumerable<int> jobs) =>
            [
                .. Enumerable
                    .Range(0, problem.Models)
                    .Select(model => jobs.OrderBy(job => problem.Jobs[job].Times[model]).ToArray()),
            ];
        stations =
        [
            .. today.Order.Where(today.MayStay).GroupBy(job => homes[job], (home, jobs) => (home, ShortestFirst(jobs))),
        ];

        levelToCome = new int[problem.Count + 1];
        for (var turn = problem.Count - 1; turn >= 0; turn--)
            levelToCome[turn] = Math.Max(levelToCome[turn + 1], problem.Loads.Levels[today.Order[turn]]);
    }

    public void Run(long nodes)
    {
        nodesLeft = nodes;
        search.RaiseBound(MovesToCome(0));
        limit = Math.Max(limit, search.Bound);
        while (problem.Count <= MostTasks && !search.IsDone && limit < search.TooMany)
        {
            if (Search(0, 0) || nodesLeft < 0)
                return;
            limit++;
            if (!isInDoubt)
                search.RaiseBound(limit);
        }
    }

    private bool Search(int turn, int moves)
    {
        if (--nodesLeft % NodesBetweenPolls == 0 && search.Budget.IsOver)
            nodesLeft = -1;
        if (nodesLeft < 0 || moves + MovesToCome(turn) > limit)
            return false;
        if (turn == problem.Count)
            return Accept();

        var job = today.Order[turn];
        var home = homes[job];
        if (home.Position is not null && Try(turn, moves, home.Position, home.Side))
            return true;
        if (today.IsPinned[job] || moves == limit)
            return false;
        for (var rank = 0; rank <= line.Positions.Count && nodesLeft >= 0; rank++)
        {
            for (var side = 0; side < today.Sides; side++)
            {
                var isOther =
                    rank < line.Positions.Count && (line.Positions[rank] != home.Position || side != home.Side);
                if (isOther && Try(turn, moves + 1, line.Positions[rank], side))
                    return true;
                if (!today.HasFixedPositions && TryNewPosition(turn, moves + 1, rank, side))
                    return true;
            }
        }

        return false;
    }

    private bool TryNewPosition(int turn, int moves, int rank, int side)
    {
        var isFound = Try(turn, moves, line.Open(rank, 0), side);
        line.Close(rank);
        return isFound;
    }

    private bool Try(int turn, int moves, OpenPosition position, int side)
    {
        var job = today.Order[turn];
        var from = 0;
        foreach (var before in problem.Order.Previous[job])
            from = Math.Max(from, line.Postings[before].Flow);
        for (var leg = 0; leg < legs; leg++)
        {
            var posting = new Posting(position, side, leg);
            var station = posting.Station;
            if (posting.Flow < from || !station.Allows(job))
                continue;

            // A job that is yet to come may bring the station more replicas.
            line.Put(job, posting);
            var isFound =
                station.Need <= line.Capacity(station, Math.Max(station.Level, levelToCome[turn + 1]))
                && station.Breaches == 0
                && line.IsWithMates(job)
                && Search(turn + 1, moves);
            line.Lift(job);
            if (isFound)
                return true;
        }

        return false;
    }

    private bool Accept()
    {
        var all = line.Positions.SelectMany(position => position.Stations);
        if (all.Any(station => station.Need > line.Capacity(station, station.Level)))
            return false;
        nodesLeft -= problem.Count;
        var allocation = line.ToAllocation();
        var isOrdered = true;
        for (var position = 0; position < line.Positions.Count && problem.IsSided; position++)
        {
            var capacity = line.Capacity(line.Positions[position].Stations[0], 0);
            var fits = OrderSearch.Fits(allocation, position, capacity, OrderSteps);
            if (fits == false)
                return false;
            isOrdered &= fits == true;
        }

        if (isOrdered && search.Offer(MovePlan.Of(today, allocation.ToAssignment())))
            return true;
        isInDoubt = true;
        return false;
    }

    /// <summary>
    /// A lower limit on the moves of the jobs not yet placed: those overtaken, those that overfill, those of stations
    /// to close.
    /// </summary>
    private int MovesToCome(int turn)
    {
        var moves = 0;
        Array.Clear(mayStay);
        foreach (var job in today.Order.AsSpan(turn))
        {
            earliest[job] = 0;
            foreach (var before in problem.Order.Previous[job])
                earliest[job] = Math.Max(
                    earliest[job],
                    line.Postings[before].Position is null ? earliest[before] : line.Postings[before].Flow
                );
            mayStay[job] =
                homes[job].Position is not null && earliest[job] <= (homes[job] with { Leg = legs - 1 }).Flow;
            if (!mayStay[job] && today.IsPinned[job])
                return Never;
            moves += mayStay[job] ? 0 : 1;
        }

        closings.Clear();
        foreach (var (home, shortestFirst) in stations)
        {
            var staying = 0;
            foreach (var job in shortestFirst[0])
                staying += mayStay[job] ? 1 : 0;
            var fitting = staying;
            for (var model = 0; model < shortestFirst.Length && fitting > 0; model++)
                fitting = Math.Min(fitting, MostThatFit(home.Station, shortestFirst[model], model, turn));
            moves += staying - fitting;
            if (home.Station.Count == 0 && fitting > 0)
                closings.Add(fitting);
        }

        var surplus = (long)closings.Count + line.Operators - search.Operators;
        if (surplus > closings.Count)
            return Never;
        closings.Sort();
        for (var closed = 0; closed < surplus; closed++)
            moves += closings[closed];
        return Math.Max(moves, intake.Fewest(homes, mayStay));
    }

    private int MostThatFit(StationLoad station, int[] shortestFirst, int model, int turn)
    {
        var room = line.Capacity(station, Math.Max(station.Level, levelToCome[turn]));
        foreach (var job in station.Jobs)
            room -= problem.Jobs[job].Times[model];
        var count = 0;
        foreach (var job in shortestFirst)
        {
            room -= mayStay[job] ? problem.Jobs[job].Times[model] : 0;
            count += mayStay[job] && room >= 0 ? 1 : 0;
        }

        return count;
    }
}
