namespace Taktwise.Search;

/// <summary>
/// Makes the allocation that a local search starts from: a given assignment, mended and completed, or a new one.
/// </summary>
internal static class Allocator
{
    private const double SparePositions = 1.2;

    /// <summary>
    /// Room for so many operators, with the jobs where the assignment has them as far as precedence allows.
    /// </summary>
    /// <param name="problem">The jobs and rules.</param>
    /// <param name="start">It may leave tasks out, and break any rule.</param>
    /// <param name="operators">The headcount to make room for.</param>
    /// <param name="random">Places the jobs that the start leaves out.</param>
    public static Allocation From(Problem problem, Assignment? start, int operators, SplitMix random)
    {
        var manned = new SortedSet<int>();
        foreach (var station in start?.Stations ?? [])
            manned.Add(station.Position - 1);
        if (problem.Floor.IsBinding)
        {
            var allocation = new Allocation(problem, Landmarks(problem, manned, operators));
            Fill(allocation, start, position => Nearest(allocation.Positions, position - 1), random);
            return allocation;
        }

        // Long chains need a position for each operator, and other sided lines do best with few.
        // Vacant ones are spread evenly.
        var sides = Math.Max(1, problem.Line.SideNames.Count);
        var mannedSides = sides == 1 ? 1 : double.Lerp(sides / SparePositions, 1, Math.Pow(random.Unit(), 2));
        var wanted = (int)Math.Min(problem.Count, Math.Ceiling(operators / mannedSides));
        var count = Math.Max(Math.Max(1, manned.Count), Math.Min(wanted, problem.MaxPositions ?? wanted));
        var numbers = manned.ToArray();
        var free = new Allocation(problem, [.. Enumerable.Range(0, count)]);
        Fill(
            free,
            start,
            position => (int)((Array.BinarySearch(numbers, position - 1) + 0.5) * count / numbers.Length),
            random
        );
        return free;
    }

    /// <summary>The assignment on its own positions, with no vacant one.</summary>
    public static Allocation Exactly(Problem problem, Assignment assignment, SplitMix random)
    {
        int[] positions = [.. assignment.Stations.Select(station => station.Position - 1).Distinct().Order()];
        var allocation = new Allocation(problem, positions);
        Fill(allocation, assignment, position => Array.BinarySearch(positions, position - 1), random);
        return allocation;
    }

    /// <summary>Places every job of an empty allocation.</summary>
    /// <param name="allocation">The empty allocation.</param>
    /// <param name="start">It may leave tasks out, and break any rule.</param>
    /// <param name="indexOf">The allocation's position for each of the start's.</param>
    /// <param name="random">Places the jobs that the start leaves out.</param>
    /// <param name="isPinned">The jobs that the others must make way for.</param>
    public static void Fill(
        Allocation allocation,
        Assignment? start,
        Func<int, int> indexOf,
        SplitMix random,
        bool[]? isPinned = null
    )
    {
        var problem = allocation.Problem;
        var given = Given(allocation, start, indexOf);
        var windows = allocation.NewWindows();
        var isPlaced = new bool[problem.Count];
        void Place(int job, int stage)
        {
            var side = given[job] is { } old ? allocation.SideOf(old) : random.Below(allocation.Sides);
            foreach (var mate in given[job] is null ? problem.Jobs[job].Together : [])
                side =
                    problem.Jobs[mate].Side >= 0 ? problem.Jobs[mate].Side
                    : isPlaced[mate] ? allocation.SideOf(allocation.Places[mate])
                    : side;
            side = problem.Jobs[job].Side >= 0 ? problem.Jobs[job].Side : side;
            windows.Narrow(job, stage, stage);
            allocation.Places[job] = allocation.PlaceAt(
                stage,
                isPinned?[job] == true ? allocation.SideOf(given[job]!.Value) : side
            );
            allocation.Add(job, allocation.Places[job]);
            isPlaced[job] = true;
        }

        // Each job that is placed narrows the others' windows, so those with the most to lose go first.
        var order = Ranking.By(problem.Count, job => isPinned?[job] == true ? 0
            : given[job] is not null ? 1 + random.Unit()
            : problem.Jobs[job].IsLoose ? 3 + random.Unit()
            : 2 + random.Unit());
        foreach (var job in order)
        {
            if (given[job] is { } place && windows.Has(job, place.Stage))
                Place(job, place.Stage);
            else if (isPinned?[job] == true)
                Place(job, Nearest(windows, job, given[job]!.Value.Stage));
        }

        foreach (var job in order)
        {
            if (!isPlaced[job])
                Place(job, Nearest(windows, job, given[job]?.Stage ?? Guess(problem, job, windows.Stages, random)));
        }

        if (allocation.Manning is not null)
            FirstCrews.Man(allocation, start, indexOf);
        if (allocation.Sequencer is not { } sequencer)
            return;
        if (start is not null)
            RecallOrder(allocation, sequencer, start);
        for (var position = 0; position < allocation.Positions.Length; position++)
            sequencer.Sequence(position, [], random);
        sequencer.Keep();
    }

    /// <summary>The listed positions; or else those that tasks name or have, each with room after it.</summary>
    private static int[] Landmarks(Problem problem, SortedSet<int> manned, int operators)
    {
        if (!problem.Floor.IsOpenEnded)
            return [.. Enumerable.Range(0, problem.Floor.Positions)];
        var named = new SortedSet<int>(manned) { 0 };
        named.UnionWith(Floor.Named(problem.Line).Select(position => position - 1));
        var room = Math.Min(Math.Min(operators, problem.Count), 1 + (4 * problem.Count / named.Count));
        var all = named.SelectMany(position => Enumerable.Range(position, 1 + room));
        return [.. all.Concat(Enumerable.Range(0, Math.Min(operators, problem.Count))).Distinct().Order()];
    }

    /// <summary>The index of a position among rising ones, or else of the next, or else of the last.</summary>
    public static int Nearest(int[] positions, int position) =>
        Array.BinarySearch(positions, position) is var found && found >= 0
            ? found
            : Math.Min(~found, positions.Length - 1);

    private static Place?[] Given(Allocation allocation, Assignment? start, Func<int, int> indexOf)
    {
        var given = new Place?[allocation.Problem.Count];
        foreach (var station in start?.Stations ?? [])
        {
            var position = indexOf(station.Position);
            foreach (var (task, leg) in station.Tasks)
                given[allocation.Problem.JobOf[task]] ??= allocation.PlaceAt(
                    allocation.StageOf(position, (int)leg),
                    station.Side
                );
        }

        return given;
    }

    // As far along the line as the work before it is of the work before and behind it.
    private static int Guess(Problem problem, int job, int stages, SplitMix random)
    {
        var before = problem.WorkBehind(problem.Order.Reverse)[job];
        var behind = problem.WorkBehind(problem.Order)[job];
        var free = Math.Max(0, problem.TotalWork - before - behind);
        return (int)(stages * (before + (free * random.Unit())) / (problem.TotalWork + 1));
    }

    private static int Nearest(Windows windows, int job, int wanted)
    {
        var stage = Math.Clamp(wanted, windows.First(job), windows.Last(job));
        for (
            var distance = 0;
            stage - distance >= windows.First(job) || stage + distance <= windows.Last(job);
            distance++
        )
        {
            if (stage >= distance && windows.Has(job, stage - distance))
                return stage - distance;
            if (stage + distance < windows.Stages && windows.Has(job, stage + distance))
                return stage + distance;
        }

        return stage;
    }

    // Interleaves the sides' own orders as their earliest starts do.
    private static void RecallOrder(Allocation allocation, Sequencer sequencer, Assignment start)
    {
        var problem = allocation.Problem;
        foreach (var position in start.Stations.GroupBy(station => station.Position))
        {
            var sides = position
                .Select(station => station.Tasks.Select(entry => problem.JobOf[entry.Task]).ToArray())
                .ToArray();
            var here = sides.SelectMany(jobs => jobs).ToHashSet();

            // Each pass carries a wait over at least one more arc between sides.
            // A working order that is stuck never settles.
            var isSettled = false;
            for (var pass = 0; pass <= Math.Min(here.Count, 100) && !isSettled; pass++)
            {
                isSettled = true;
                foreach (var jobs in sides)
                {
                    long clock = 0;
                    for (var turn = 0; turn < jobs.Length; turn++)
                    {
                        var job = jobs[turn];
                        if (turn > 0 && problem.Setups is { } setups)
                            clock += setups.Forward(jobs[turn - 1], job) * problem.SetupTick;
                        foreach (var before in problem.Order.Previous[job].Where(here.Contains))
                            clock = Math.Max(clock, sequencer.Starts[before] + allocation.AsPlaced(before).Span);
                        foreach (var mate in problem.Jobs[job].Synchronous.Where(here.Contains))
                            clock = Math.Max(clock, sequencer.Starts[mate]);
                        isSettled &= sequencer.Starts[job] == clock;
                        sequencer.Starts[job] = Math.Min(clock, problem.TotalSpan);
                        sequencer.Turns[job] = turn;
                        clock += allocation.AsPlaced(job).Times[0];
                    }
                }
            }
        }
    }
}
