using Taktwise.Search;

namespace Taktwise.Planning;

/// <summary>
/// The exact search for few moves on a line with a roster. It fills position after position, each as one of today's or
/// as a new one, and allows one more move each time that it has found nothing.
/// </summary>
internal sealed class CrewMoveProver
{
    private const int MostSidedJobs = 30;
    private const int MostJobs = 300;
    private const int Rounds = 8;
    private const double FirstStep = 0.2;
    private const double LastStep = 0.05;
    private const int StepsPerPost = 20;
    private const int StepsPerChild = 100;
    private const int NewPosition = 0;

    private readonly MoveSearch search;
    private readonly Baseline today;
    private readonly Problem problem;
    private readonly CrewTrial trial;
    private readonly CrewLoads loads;
    private readonly CrewRelaxation relaxation;

    // By job, its position today if it may stay there; or else 0.
    private readonly int[] homes;
    private readonly HashSet<int> manned;
    private StateTable<int> seen = null!;
    private int allowed;
    private long steps;
    private long end;

    public CrewMoveProver(MoveSearch search)
    {
        this.search = search;
        today = search.Today;
        problem = today.Problem;
        trial = new(problem, search.Cycle * problem.Tick, search.Operators);
        loads = CrewLoads.For(trial, isFullOnly: false, () => search.Budget.IsOver);
        relaxation = new(trial);
        homes =
        [
            .. Enumerable.Range(0, problem.Count).Select(job => today.MayStay(job) ? today.Home(job)!.Position : 0),
        ];
        manned = [.. today.Assignment.Stations.Select(station => station.Position)];
    }

    private long Steps => steps + loads.Steps + relaxation.Steps;

    private bool MustStop => Steps >= end || search.Budget.IsOver || search.IsDone || allowed >= search.TooMany;

    public void Run(long allowance)
    {
        end = Steps + allowance;
        while (problem.Count <= (problem.IsSided ? MostSidedJobs : MostJobs) && !search.IsDone)
        {
            allowed = search.TakesAny ? search.TooMany - 1 : search.Bound;
            seen = new(CrewState.KeyWords(problem));
            if (!Extend(new(new(trial), 1, 0), CrewRelaxation.FirstPrices(problem)))
                return;
            search.RaiseBound(allowed + 1);
        }
    }

    /// <returns>Whether it is proved that no plan within the moves allowed passes through the node.</returns>
    private bool Extend(Node node, int[] prices)
    {
        if (node.State.JobsLeft == 0)
        {
            var isBalance = node.State.IsBalance(trial.Roster);
            if (isBalance)
                search.Offer(MovePlan.Of(today, node.State.ToAssignment(problem)));
            return !isBalance;
        }

        var valuation = relaxation.Tighten(node.State, prices, Rounds, FirstStep, LastStep);
        if (valuation.Refutes)
            return true;
        var children = new List<(Node Node, int Least)>();
        var isComplete = true;
        foreach (var position in Positions(node))
            isComplete &= List(node, position, valuation, children);
        foreach (var (child, _) in children.OrderBy(entry => entry.Least))
        {
            if (MustStop)
                return false;
            if (!child.State.AddTo(seen, (ulong)child.Next, out var number) && seen.Note(number) <= child.Moves)
                continue;
            seen.Note(number) = child.Moves;
            isComplete &= Extend(child, valuation.Prices);
        }

        return isComplete;
    }

    // Of two positions of one kind that are vacant today and have no pin, the earlier is never worse.
    private IEnumerable<int> Positions(Node node)
    {
        var ahead = today.Positions.Where(position => position >= node.Next);
        if (!today.HasFixedPositions)
            return ahead.Append(NewPosition);
        var last = Posts.LastPosition(trial, node.State);
        var pin = node.State.NextPin(trial.Roster);
        var tried = new HashSet<int>();
        return ahead
            .TakeWhile(position => OnFloor(position) <= last)
            .Where(position => manned.Contains(position) || position - 1 == pin || tried.Add(today.KindOf(position)));
    }

    private int OnFloor(int position) => Math.Clamp(position - 1, 0, problem.Floor.Positions - 1);

    private bool List(Node node, int position, Valuation valuation, List<(Node, int)> children)
    {
        // A job whose position has gone by must move. Taking one that is at home here saves that, and taking one that is
        // at home later costs it.
        var next = position == NewPosition ? node.Next : position + 1;
        var due = 0;
        long saved = 0;
        foreach (var job in node.State.Left.Jobs())
        {
            loads.Values[job] =
                homes[job] >= next ? -1
                : position != NewPosition && homes[job] == position ? 1
                : 0;
            due += homes[job] < next ? 1 : 0;
            saved += Math.Max(0, loads.Values[job]);
        }

        steps += node.State.JobsLeft;
        if (node.Moves + due - saved > allowed)
            return true;
        var isComplete = true;
        foreach (var crew in Posts.At(trial, node.State, OnFloor(position)))
        {
            if (MustStop)
                return false;
            steps += StepsPerPost;
            var post = crew with { Number = today.HasFixedPositions ? position : null };
            var moves = node.Moves + WorkerMoves(post, position);
            loads.LeastValue = moves + due - allowed;
            if (loads.LeastValue > saved)
                continue;
            var most = relaxation.Most(
                valuation.Worths,
                node.State.FreeAfter(post),
                node.State.OperatorsLeft - post.Operators
            );
            void Take(ReadOnlySpan<int> load, long value)
            {
                var left = valuation.Total;
                foreach (var jobSlot in load)
                    left -= valuation.Prices[JobSlot.Job(jobSlot)];
                if (left <= most && After(node.State, post, load, position, next, moves) is { } child)
                    children.Add(child);
                if (Steps >= end)
                    loads.Stop();
            }

            isComplete &= loads.Build(node.State, post, false, end - Steps, Take);
        }

        return isComplete;
    }

    private int WorkerMoves(Post post, int position)
    {
        var moves = 0;
        for (var member = 0; member < post.Kinds.Length && trial.Roster.IsNamed; member++)
        {
            if (post.Kinds[member] is >= 0 and var kind)
                moves += today.IsWorkerHome(trial.Roster.Kinds[kind].Members[0], position, problem.IsSided ? member : 0)
                    ? 0
                    : 1;
        }

        return moves;
    }

    // Null if it moves a pinned job, or too many.
    private (Node, int)? After(CrewState state, Post post, ReadOnlySpan<int> load, int position, int next, int moves)
    {
        steps += StepsPerChild;
        foreach (var jobSlot in load)
        {
            var job = JobSlot.Job(jobSlot);
            if (today.IsHome(job, position, problem.IsSided ? JobSlot.Slot(jobSlot) : 0))
                continue;
            if (today.IsPinned[job])
                return null;
            moves++;
        }

        var after = new CrewState(problem, state, post, load.ToArray());
        var least = moves;
        foreach (var job in after.Left.Jobs())
        {
            if (homes[job] < next && today.IsPinned[job])
                return null;
            least += homes[job] < next ? 1 : 0;
        }

        return least > allowed ? null : (new(after, next, moves), least);
    }

    /// <summary>A state, the first of today's positions that it can still use, and its moves so far.</summary>
    private readonly record struct Node(CrewState State, int Next, int Moves);
}
