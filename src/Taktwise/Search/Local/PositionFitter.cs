namespace Taktwise.Search;

/// <summary>
/// Finds the sides, legs and working order that suit given positions: those that break the fewest rules, then those
/// with the fewest operators, then those with the shortest cycle. It is bounded in moves, so that it always gives the
/// same answer.
/// </summary>
internal sealed class PositionFitter
{
    private const int MostTasks = 5000;
    private const int MovesPerTask = 300;
    private const int MostRounds = 5;
    private const int RoundsOnceFitting = 2;
    private const double Hot = 0.3;
    private const double Cold = 0.02;

    private readonly LineIndex index;
    private readonly Problem problem;
    private readonly bool[] isFixed;
    private readonly SplitMix random = new(1);

    // The line that is searched has only the placed tasks and the manned positions.
    // These are their numbers in the whole.
    private readonly int[] tasks;
    private readonly int[] positions;
    private (Assignment Assignment, Balance Balance) best;

    private PositionFitter(LineIndex index, Assignment guess, bool[] isFixed)
    {
        this.index = index;
        this.isFixed = isFixed;
        tasks = [.. guess.Stations.SelectMany(station => station.Tasks).Select(entry => entry.Task).Order()];
        positions = [.. guess.Stations.Select(station => station.Position).Distinct().Order()];
        best = (guess, Evaluator.Evaluate(index, guess));
        problem = new ProblemCompiler(Tied(guess).WithoutStraySetups()).ByTask();
    }

    /// <param name="index">The line.</param>
    /// <param name="guess">The positions, with a guess at the rest. It stands unless something is better.</param>
    /// <param name="lean">The same with no side manned that need not be.</param>
    /// <param name="isFixed">By task, whether its side or leg was given.</param>
    public static Assignment Fit(LineIndex index, Assignment guess, Assignment lean, bool[] isFixed)
    {
        if (index.Line.Tasks.Count > MostTasks)
            return guess;
        var fitter = new PositionFitter(index, guess, isFixed);

        // A position that is too full for its sides gets more of them.
        if (!fitter.Search(lean, mansMoreSides: false) && index.Line.IsSided)
            fitter.Search(guess, mansMoreSides: true);
        return fitter.best.Assignment;
    }

    /// <summary>
    /// The line with each task tied to its position, less the rules that the positions break whatever else is chosen.
    /// </summary>
    private Line Tied(Assignment guess)
    {
        var line = index.Line;
        var placement = new Placement(index, guess);
        int PositionOf(int task) => placement[task]?.Position ?? 0;
        IReadOnlyList<string>[] AtOnePosition(IReadOnlyList<IReadOnlyList<string>> groups) =>
            [
                .. groups
                    .SelectMany(ids => index.Indexes(ids).GroupBy(PositionOf, task => line.Tasks[task].Id))
                    .Where(group => group.Key > 0 && group.Count() > 1)
                    .Select(group => group.ToArray()),
            ];

        WorkTask Tie(int task) =>
            line.Tasks[task] with
            {
                Stations = [Array.BinarySearch(positions, PositionOf(task)) + 1],
                Side = line.IsSided && isFixed[task] ? placement[task]!.Value.Station.Side : line.Tasks[task].Side,
                After =
                [
                    .. index
                        .Before[task]
                        .Where(before => placement[before]?.Flow.CompareTo(placement[task]!.Value.Flow) <= 0)
                        .Select(before => line.Tasks[before].Id),
                ],
            };

        var tools = line.Tasks.SelectMany(task => task.Needs).Distinct().ToArray();
        return line with
        {
            Tasks = Array.ConvertAll(tasks, Tie),
            Stations = Array.ConvertAll(positions, position => new StationSite
            {
                Speed = index.Site(position)?.Speed ?? 1,
                Equipment = tools,
            }),
            Together = AtOnePosition(line.Together),
            Apart = AtOnePosition(line.Apart),
            Synchronous = AtOnePosition(line.Synchronous),
        };
    }

    /// <returns>Whether it met the line's cycle time without a breach.</returns>
    private bool Search(Assignment start, bool mansMoreSides)
    {
        var allocation = new Allocation(problem, [.. Enumerable.Range(0, positions.Length)]);
        var isPinned = Array.ConvertAll(problem.Jobs, job => isFixed[tasks[job.Tasks[0]]]);
        Allocator.Fill(
            allocation,
            Renumber(start, task => Array.BinarySearch(tasks, task), position => position),
            position => Array.BinarySearch(positions, position),
            random,
            isPinned
        );
        var annealer = new Annealer(allocation, random);
        annealer.Neighbourhood.KeepsPositions = true;
        annealer.Neighbourhood.IsPinned = isPinned;
        var limit = index.Line.CycleLimit / problem.Tick;
        var operators = mansMoreSides
            ? Math.Max(allocation.Operators, index.Line.Operators ?? allocation.MostOperators)
            : allocation.Operators;
        annealer.Aim(limit, operators);

        var hasFitted = false;
        for (var round = 0; round < (hasFitted ? RoundsOnceFitting : MostRounds); round++)
        {
            annealer.Heat(Hot, Cold, (long)MovesPerTask * problem.Count * (round + 1));
            Assignment? found = null;
            while (annealer.Advance(long.MaxValue / 2))
            {
                found = allocation.ToAssignment();
                var cycle = allocation.Cycle();
                if (cycle == 0)
                    break;
                annealer.Aim(problem.Cycles.Below(cycle), allocation.Operators);
            }

            hasFitted |= found is not null;
            Consider(found ?? allocation.ToAssignment());
        }

        return hasFitted;
    }

    private static Assignment Renumber(Assignment assignment, Func<int, int> task, Func<int, int> position) =>
        new([
            .. assignment.Stations.Select(station => new AssignedStation(
                position(station.Position),
                station.Side,
                [.. station.Tasks.Select(entry => entry with { Task = task(entry.Task) })]
            )),
        ]);

    private void Consider(Assignment found)
    {
        static (int, int, Fraction) Rank(Balance balance) =>
            (balance.BrokenRules.Count, balance.Operators, balance.ExactCycleTime);
        var assignment = Renumber(found, task => tasks[task], position => positions[position - 1]);
        var balance = Evaluator.Evaluate(index, assignment);
        if (Rank(balance).CompareTo(Rank(best.Balance)) < 0)
            best = (assignment, balance);
    }
}
