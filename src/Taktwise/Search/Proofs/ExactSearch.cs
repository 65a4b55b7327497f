namespace Taktwise.Search;

/// <summary>
/// Branch, bound and remember, after Sewell and Jacobson, for one target from one end of the line. It cycles over the
/// numbers of operators used, extending the most advanced open state of each. Any number of threads may share it.
/// </summary>
internal sealed class ExactSearch
{
    private const long FirstQuota = 4000;
    private const int MostRetries = 9;
    private const int MostPerTurn = 32;
    private const int QuotaBitsPerRetry = 3;
    private const long BytesPerOpenState = 48;

    // Beyond this, a priority has too few digits left to hold its tie-break apart from the work.
    private const long MostWorkWithTies = 1L << 40;

    private readonly Lock gate = new();
    private readonly Run run;
    private readonly Target target;
    private readonly Direction direction;
    private readonly StateTable<Node> table;
    private readonly PathStore paths;
    private readonly SortedList<int, Depth> depths = [];

    // States with more loads than their quota, to be extended again with a larger one when nothing else is left.
    private readonly PriorityQueue<(int State, int Used), int> unfinished = new();
    private readonly Stack<NodeExpander> idle = [];
    private readonly List<NodeExpander> busy = [];
    private int turn;

    public ExactSearch(Run run, Target target, bool reversed)
    {
        this.run = run;
        this.target = target;
        direction = target.Trial.Direction(reversed);
        table = new StateTable<Node>(direction.Problem.Words);
        paths = new PathStore(direction);
        table.Add(new ulong[direction.Problem.Words], 0, 0, out var root);
        table.Note(root) = new Node { Step = PathStore.Start };
        Enqueue(root, 0, target.Trial.Totals.Total());
    }

    /// <summary>Whether every state has been extended and none led to a balance: a proof.</summary>
    public bool HasRefuted { get; private set; }

    /// <summary>Whether it has found a balance, or can no longer prove that there is none.</summary>
    public bool HasStopped { get; private set; }

    public long Bytes { get; private set; }

    /// <summary>Past this it stops, and proves nothing.</summary>
    public long MostBytes { get; set; } = long.MaxValue;

    public int Open { get; private set; }

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        NodeExpander expander;
        lock (gate)
            expander = idle.TryPop(out var old)
                ? old
                : new NodeExpander(LoadBuilder.For(direction, () => run.IsOver), Absorb);
        var start = expander.Steps;
        while (expander.Steps - start < steps && Deal(expander))
        {
            expander.Extend(target);
            Settle(expander);
        }

        lock (gate)
        {
            idle.Push(expander);
            if (HeadsAndTails.Apply(target.Trial) && !HasStopped && target.Trial.Totals[0] < MostWorkWithTies)
                target.LimitNearEnd(direction, MostWork());
        }

        return expander.Steps - start;
    }

    private bool Deal(NodeExpander expander)
    {
        lock (gate)
        {
            expander.Clear();
            while (Open > 0 && expander.Count == 0 && !HasStopped)
            {
                turn = turn + 1 < depths.Count ? turn + 1 : 0;
                var used = depths.GetKeyAtIndex(turn);
                var open = depths.GetValueAtIndex(turn).Open;
                for (
                    var batch = Math.Min(MostPerTurn, 1 + (open.Count >> 3));
                    batch > 0 && open.TryDequeue(out var state, out var left);
                    batch--, Open--
                )
                {
                    ref var node = ref table.Note(state);
                    if (node.Used == used)
                        expander.Add(state, table.Set(state), node, left, FirstQuota);
                }
            }

            if (expander.Count == 0 && !HasStopped && unfinished.TryDequeue(out var again, out var retries))
                expander.Add(
                    again.State,
                    table.Set(again.State),
                    table.Note(again.State) with
                    {
                        Used = again.Used,
                    },
                    0,
                    FirstQuota << (QuotaBitsPerRetry * retries)
                );
            if (expander.Count > 0)
                busy.Add(expander);
            HasRefuted = busy.Count == 0 && !HasStopped;
            return expander.Count > 0;
        }
    }

    private void Settle(NodeExpander expander)
    {
        lock (gate)
        {
            Absorb(expander);
            foreach (var (state, used, left, quota) in expander.Unfinished)
            {
                var retries = ((int)long.Log2(quota / FirstQuota) / QuotaBitsPerRetry) + 1;
                unfinished.Enqueue((state, used), retries);
                depths[used].LeastUnfinished = Math.Min(depths[used].LeastUnfinished, left);
                HasStopped |= retries > MostRetries || run.IsOver;
            }

            busy.Remove(expander);
        }
    }

    // Takes in the states that an expander has reached so far.
    private void Absorb(NodeExpander expander)
    {
        lock (gate)
        {
            for (var index = 0; index < expander.Reached.Count && !HasStopped; index++)
            {
                var child = expander.Reached[index];

                // Sewell and Jacobson's memory rule: the same state with no more operators can be finished in all the
                // same ways.
                if (
                    !table.Add(expander.SetOf(index), child.FloorState.Key, child.Hash, out var state)
                    && table.Note(state).Used <= child.Used
                )
                    continue;
                var step = paths.Add(child.Previous, child.Position, child.Operators, expander.LoadOf(index));
                table.Note(state) = new Node
                {
                    Used = child.Used,
                    Step = step,
                    FloorState = child.FloorState,
                };
                Enqueue(state, child.Used, child.Left);
                if (child.FinishesLine)
                {
                    HasStopped = true;
                    run.Offer(paths.ToAssignment(step));
                }
            }

            expander.ForgetReached();
            Bytes = table.Bytes + paths.Bytes + (BytesPerOpenState * Open);
            expander.IsCancelled = HasStopped || Bytes > MostBytes;
            HasStopped = expander.IsCancelled;
        }
    }

    private void Enqueue(int state, int used, double left)
    {
        if (!depths.TryGetValue(used, out var depth))
            depths[used] = depth = new Depth();
        depth.Open.Enqueue(state, left);
        depth.LeastLeft = Math.Min(depth.LeastLeft, left);
        Open++;
    }

    // Any balance that meets the target can be turned, without lightening its first k stations, into one that passes
    // through extended states up to an open one. So those stations hold no more than the best state so far at depth k,
    // or an open state before it with full stations after.
    private long[] MostWork()
    {
        var total = target.Trial.Totals[0];
        var capacity = target.Trial.Largest[0];
        var most = new long[target.Operators + 1];
        long reached = 0,
            hoped = long.MinValue / 2;
        for (var used = 0; used < most.Length; used++)
        {
            hoped += capacity;
            if (depths.TryGetValue(used, out var depth))
            {
                var left = depth.Open.TryPeek(out _, out var best)
                    ? Math.Min(best, depth.LeastUnfinished)
                    : depth.LeastUnfinished;
                foreach (var expander in busy)
                    left = Math.Min(left, expander.LeastLeft(used));
                hoped = left < double.MaxValue ? Math.Max(hoped, total - (long)left) : hoped;
                reached = Math.Max(reached, total - (long)depth.LeastLeft);
            }

            most[used] = Math.Min(Math.Max(reached, hoped), used * capacity);
        }

        return most;
    }

    /// <summary>The fewest operators that reach a state, and how.</summary>
    internal record struct Node(int Used, int Step, FloorState FloorState);

    private sealed class Depth
    {
        public PriorityQueue<int, double> Open { get; } = new();

        public double LeastLeft { get; set; } = double.MaxValue;

        public double LeastUnfinished { get; set; } = double.MaxValue;
    }
}
