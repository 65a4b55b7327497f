namespace Taktwise.Search;

/// <summary>
/// Branch, bound and remember for one trial, choosing each station's workers with its jobs.
/// It cycles over the numbers of operators left: at each it values a few of the states that wait, and extends the one
/// with the most room to spare. Any number of threads may share it.
/// </summary>
internal sealed class CrewSearch
{
    private const int FirstQuota = 400;
    private const int QuotaFactor = 8;
    private const int MostQuota = 1 << 24;
    private const int ValuedPerTurn = 2;
    private const int Rounds = 12;
    private const int RootRounds = 100;
    private const double FirstStep = 0.15;
    private const double LastStep = 0.05;
    private const long BytesPerState = 250;

    private readonly Lock gate = new();
    private readonly Run run;
    private readonly CrewTrial trial;
    private readonly StateTable<byte> seen;
    private readonly Depth[] depths;

    // States with more loads than their quota, to be extended again with a larger one when nothing else is left.
    private readonly PriorityQueue<(CrewState State, Valuation Valuation), int> unfinished = new();
    private readonly Stack<CrewExpander> idle = [];
    private int open;
    private int busy;
    private int turn;

    /// <param name="run">It is offered the balance, if there is one.</param>
    /// <param name="trial">The question.</param>
    /// <param name="prices">Those of a like question.</param>
    public CrewSearch(Run run, CrewTrial trial, int[] prices)
    {
        this.run = run;
        this.trial = trial;
        seen = new(CrewState.KeyWords(trial.Problem));
        depths = [.. Enumerable.Range(0, trial.Operators + 1).Select(_ => new Depth())];
        depths[0].Waiting.Enqueue(new(new(trial), prices, 0), 0);
        open = 1;
    }

    public CrewTrial Trial => trial;

    /// <summary>Whether every state has been extended and none led to a balance: a proof.</summary>
    public bool HasRefuted { get; private set; }

    /// <summary>Whether it has found a balance, or can no longer prove that there is none.</summary>
    public bool HasStopped { get; private set; }

    public long Bytes =>
        seen.Bytes + (seen.Count * (BytesPerState + (4L * trial.Roster.Kinds.Length) + trial.Problem.Count));

    /// <summary>Past this it stops, and proves nothing.</summary>
    public long MostBytes { get; init; } = long.MaxValue;

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        CrewExpander? expander;
        lock (gate)
            idle.TryPop(out expander);
        var start = expander?.Steps ?? 0;
        expander ??= new(trial, () => run.IsOver);
        do
        {
            if (!TakeTurn(expander))
                break;
        } while (expander.Steps - start < steps && !run.IsOver);

        var taken = expander.Steps - start;
        lock (gate)
            idle.Push(expander);
        return taken;
    }

    private bool TakeTurn(CrewExpander expander)
    {
        Action? work;
        lock (gate)
        {
            work = HasStopped ? null : Deal(expander);
            busy += work is null ? 0 : 1;
        }

        if (work is null)
            return false;
        work();
        lock (gate)
        {
            busy--;
            HasStopped |= Bytes > MostBytes;
            HasRefuted = open == 0 && busy == 0 && unfinished.Count == 0 && !HasStopped;
        }

        return true;
    }

    private Action? Deal(CrewExpander expander)
    {
        while (open > 0)
        {
            var depth = depths[turn];
            if (depth.ValuedThisTurn < ValuedPerTurn && depth.Waiting.TryDequeue(out var child, out _))
            {
                depth.ValuedThisTurn++;
                open--;
                return () => Value(expander, child, depth);
            }

            depth.ValuedThisTurn = 0;
            turn = (turn + 1) % depths.Length;
            if (depth.Valued.TryDequeue(out var next, out _))
            {
                open--;
                return () => Extend(expander, next.State, next.Valuation, FirstQuota);
            }
        }

        return busy == 0 && unfinished.TryDequeue(out var again, out var quota)
            ? () => Extend(expander, again.State, again.Valuation, quota)
            : null;
    }

    private void Value(CrewExpander expander, CrewChild child, Depth depth)
    {
        var rounds = depth == depths[0] && trial.Problem.Count > trial.Operators * 2 ? RootRounds : Rounds;
        var valuation = expander.Relaxation.Tighten(child.State, child.Prices, rounds, FirstStep, LastStep);
        if (valuation.Refutes)
            return;
        lock (gate)
        {
            depth.Valued.Enqueue((child.State, valuation), valuation.Tightness);
            open++;
        }
    }

    private void Extend(CrewExpander expander, CrewState state, Valuation valuation, int quota)
    {
        var (children, isComplete) = expander.Expand(state, valuation, quota);
        var finished = children.Find(child => child.State.IsBalance(trial.Roster));
        if (finished is not null)
            run.Offer(finished.State.ToAssignment(trial.Problem));
        lock (gate)
        {
            HasStopped |= finished is not null || (!isComplete && quota > MostQuota);
            if (!isComplete)
                unfinished.Enqueue((state, valuation), quota * QuotaFactor);
            foreach (var child in children)
            {
                var next = child.State;
                if (next.JobsLeft == 0 || next.OperatorsLeft == 0 || !next.AddTo(seen, next.FloorState.Key, out _))
                    continue;
                depths[trial.Operators - next.OperatorsLeft].Waiting.Enqueue(child, child.Tightness);
                open++;
            }
        }
    }

    private sealed class Depth
    {
        /// <summary>By their tightness at their parents' prices.</summary>
        public PriorityQueue<CrewChild, double> Waiting { get; } = new();

        public PriorityQueue<(CrewState State, Valuation Valuation), double> Valued { get; } = new();

        public int ValuedThisTurn { get; set; }
    }
}
