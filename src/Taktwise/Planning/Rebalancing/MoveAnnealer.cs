using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>One round of annealing in which each task that leaves its station has a price.</summary>
internal sealed class MoveAnnealer
{
    private const long StepsBetweenPolls = 200_000;
    private const long MovesPerJob = 200;

    // In moves.
    private const double Hot = 0.3;
    private const double Cold = 0.1;

    private readonly MoveSearch search;
    private readonly Baseline today;
    private readonly SplitMix random;
    private readonly Annealer annealer;
    private readonly Homes homes;

    /// <summary>Starts from a plan, or else from today.</summary>
    public MoveAnnealer(MoveSearch search, SplitMix random, MovePlan? start)
    {
        this.search = search;
        this.random = random;
        today = search.Today;

        var (numbers, indexOf) = today.HasFixedPositions ? FixedPositions() : FreePositions(start);
        var allocation = new Allocation(today.Problem, Array.ConvertAll(numbers, number => Math.Max(0, number - 1)));
        Allocator.Fill(allocation, start?.Assignment ?? today.Assignment, indexOf, random, today.IsPinned);

        var byNumber = numbers
            .Index()
            .Where(entry => entry.Item > 0)
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        int StationOf(Station? home) =>
            home is not null && byNumber.TryGetValue(home.Position, out var position)
                ? (position * today.Sides) + today.SideOf(home)
                : -1;
        homes = new Homes(
            allocation,
            [.. Enumerable.Range(0, today.Problem.Count).Select(today.Home).Select(StationOf)],
            [.. Enumerable.Range(0, today.Line.Workers.Count).Select(today.WorkerHome).Select(StationOf)]
        );
        annealer = new Annealer(allocation, random) { Homes = homes };
        annealer.Neighbourhood.IsPinned = today.IsPinned;
        annealer.Penalties.Levelling = 0;
    }

    public void Run(int effort)
    {
        homes.TooMany = search.TooMany;
        annealer.Aim(search.Cycle, search.Operators);
        annealer.Heat(Hot * (0.5 + random.Unit()), Cold, MovesPerJob * effort * today.Problem.Count);
        var mayBeTie = today.Line.Workers.Count > 0 && search.Cycle is not null;
        while (!annealer.IsCold && !search.IsDone && !search.Budget.IsOver)
        {
            if (!annealer.Advance(StepsBetweenPolls))
                continue;
            var isMet = search.Offer(MovePlan.Of(today, annealer.Allocation.ToAssignment()));
            if (!isMet && mayBeTie)
                annealer.Aim(today.Problem.ClearOfTies(search.Cycle!.Value), search.Operators);
            else
                homes.TooMany = Math.Min(homes.Moves, search.TooMany);
            mayBeTie &= isMet;
        }
    }

    private (int[] Numbers, Func<int, int> IndexOf) FixedPositions() =>
        (today.Positions, position => Allocator.Nearest(today.Positions, position));

    /// <summary>
    /// Today's positions and the plan's new ones, with a vacant one in each gap. A new position has the number 0.
    /// </summary>
    private (int[] Numbers, Func<int, int> IndexOf) FreePositions(MovePlan? start)
    {
        List<int> numbers = [0];
        var indexes = new Dictionary<int, int>();
        var rest = new Queue<int>(today.Positions);
        void Append(int number) => numbers.AddRange(number, 0);
        foreach (
            var position in start?.Balance.Stations.Select(station => station.Position).Distinct() ?? today.Positions
        )
        {
            var former = start is null ? position : start.Former.GetValueOrDefault(position);
            while (rest.TryPeek(out var closed) && closed < former)
                Append(rest.Dequeue());
            indexes[position] = numbers.Count;
            Append(former == 0 ? 0 : rest.Dequeue());
        }

        while (rest.Count > 0)
            Append(rest.Dequeue());
        return ([.. numbers], position => indexes[position]);
    }
}
