namespace Taktwise.Search;

/// <summary>
/// One pass for equal piles over the same states as the other searches, keeping the most promising few for each number
/// of operators. Whatever it leaves out has a bound, and the least of those bounds is proved for the whole line.
/// </summary>
internal sealed class PileSearch : ILoadSink
{
    private const int MostNarrowings = 5;
    private const int LeastQuota = 40;
    private const int QuotaPerRootOfWidth = 20;
    private const int ExhaustiveFactor = 8;

    private readonly Run run;
    private readonly LoadBuilder builder;
    private readonly PileBound bound;
    private readonly int width;
    private readonly bool isExhaustive;
    private readonly int operators;
    private readonly PathStore paths;
    private readonly SortedList<int, Layer> ahead = [];
    private readonly Queue<int> states = [];
    private readonly ulong[] key;
    private readonly double[] sideWork;
    private Layer layer;
    private Node from;
    private (int Step, double Value)? finish;
    private double toBeat;
    private double leastLeftOut = double.MaxValue;

    public PileSearch(Run run, LoadBuilder builder, int width, bool isExhaustive)
    {
        this.run = run;
        this.builder = builder;
        this.width = width;
        this.isExhaustive = isExhaustive;
        var problem = builder.Problem;
        bound = new PileBound(problem);
        operators = problem.Line.Operators!.Value;
        paths = new PathStore(builder.Direction);
        key = new ulong[problem.Words + 1];
        sideWork = new double[Math.Max(1, problem.Line.SideNames.Count)];
        layer = new Layer(key.Length);
        layer.Table.Add(key, 0, 0, out var root);
        var work = problem.Jobs.Sum(job => job.Work);
        layer.Table.Note(root) = new Node(default, work, bound.Of(default, work, key), PathStore.Start, default);
        states.Enqueue(root);
        toBeat = double.MaxValue;
    }

    public bool IsFinished { get; private set; }

    /// <summary>Once finished: a lower limit on the index of every balance of the builder's problem.</summary>
    public double Bound => Math.Sqrt(Math.Min(leastLeftOut, toBeat));

    public long Bytes => paths.Bytes + layer.Table.Bytes + ahead.Values.Sum(next => next.Table.Bytes + (32L * width));

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        // Aim a shade under the best balance, or every tie with it would be searched.
        var best = Math.Max(0, run.Standing.Best!.Value.ToDouble() - (Run.SmoothTolerance / 2));
        toBeat = Math.Min(toBeat, best * best);
        var start = builder.Steps;
        while (builder.Steps - start < steps && !IsFinished)
        {
            if (states.TryDequeue(out var state))
                Extend(state);
            else
                NextLayer();
        }

        return builder.Steps - start;
    }

    public bool Take(LoadBuilder load)
    {
        var problem = load.Problem;
        var piles = from.Piles;
        var left = from.WorkLeft;
        var pace = problem.Floor.Paces[problem.Floor.KindOf(load.Position)];
        Array.Fill(sideWork, -1);
        foreach (var jobSlot in load.Load)
        {
            var side = sideWork.Length > 1 ? JobSlot.Slot(jobSlot) : 0;
            var work = problem.Jobs[JobSlot.Job(jobSlot)].Work;
            sideWork[side] = Math.Max(0, sideWork[side]) + work;
            left = left - work;
        }

        foreach (var work in sideWork)
            piles = work < 0 ? piles : piles + Piles.Equal(problem.IsSided ? 1 : load.Operators, work / pace);
        if (load.FinishesLine)
        {
            var value = (piles + Piles.Equal(operators - piles.Count, 0)).SquaredIndex;
            if (value < toBeat)
            {
                finish = (paths.Add(from.Step, load.Position, load.Operators, load.Load), value);
                toBeat = value;
            }
            return true;
        }

        left = Math.Max(0, left);
        Keep(load, new Node(piles, left, bound.Of(piles, left, load.Placed), 0, load.NextFloorState));
        return true;
    }

    private void Keep(LoadBuilder load, Node node)
    {
        if (node.Bound >= toBeat)
            return;
        if (!ahead.TryGetValue(node.Piles.Count, out var next))
            ahead[node.Piles.Count] = next = new Layer(key.Length);
        if (node.Bound >= next.Threshold)
        {
            leastLeftOut = Math.Min(leastLeftOut, node.Bound);
            return;
        }

        // With unequal speeds the sum of the loads so far is part of the state. Its last bits are rounding noise.
        load.Placed.CopyTo(key, 0);
        key[^1] = bound.HasOnePace ? 0 : (BitConverter.DoubleToUInt64Bits(node.Piles.Sum) + 512) >> 10;
        var isNew = next.Table.Add(key, node.FloorState.Key, load.NextHash() ^ SplitMix.Mix(key[^1]), out var state);

        // With the same jobs, operators and sum, the smaller spread stays the smaller whatever follows.
        if (isNew || node.Piles.Spread < next.Table.Note(state).Piles.Spread)
            next.Table.Note(state) = node with
            {
                Step = paths.Add(from.Step, load.Position, load.Operators, load.Load),
            };
        if (isNew)
            next.Count(node.Bound, width);
    }

    private void Extend(int state)
    {
        from = layer.Table.Note(state);
        var problem = builder.Problem;
        var used = from.Piles.Count;
        var quota = LeastQuota + (long)(QuotaPerRootOfWidth * Math.Sqrt(width) * (isExhaustive ? ExhaustiveFactor : 1));
        var widest = double.PositiveInfinity;
        for (var narrowings = 0; narrowings <= MostNarrowings && from.Bound < toBeat; narrowings++)
        {
            // Where every step takes one operator, loads that the next layer would turn away need not be built.
            var threshold =
                problem is { ReplicaLevels: [1], IsSided: false } && ahead.TryGetValue(used + 1, out var next)
                    ? next.Threshold
                    : double.MaxValue;
            leastLeftOut = Math.Min(leastLeftOut, threshold);
            var (centre, reach) = bound.Window(from.Piles, from.WorkLeft, Math.Min(toBeat, threshold));
            reach = Math.Min(reach, widest);
            var request = new LoadRequest(from.FloorState, operators - used, quota)
            {
                IsExhaustive = isExhaustive,
                Window = (centre - reach, centre + reach),
            };
            if (builder.Expand(layer.Table.Set(state)[..^1], request, this))
                return;
            leastLeftOut = Math.Min(leastLeftOut, from.Bound);
            widest = Math.Min(reach, centre) / 4;
        }
    }

    private void NextLayer()
    {
        if (finish is var (step, _))
            run.Offer(paths.ToAssignment(step));
        finish = null;
        IsFinished = ahead.Count == 0;
        if (IsFinished)
            return;
        layer = ahead.Values[0];
        ahead.RemoveAt(0);
        foreach (var state in Enumerable.Range(0, layer.Table.Count).OrderBy(state => layer.Table.Note(state).Bound))
        {
            if (states.Count == width)
            {
                leastLeftOut = Math.Min(leastLeftOut, layer.Table.Note(state).Bound);
                break;
            }

            states.Enqueue(state);
        }
    }

    private readonly record struct Node(Piles Piles, double WorkLeft, double Bound, int Step, FloorState FloorState);

    private sealed class Layer(int words)
    {
        private readonly PriorityQueue<double, double> worstFirst = new();

        public StateTable<Node> Table { get; } = new(words);

        /// <summary>The bound that a state must be under to come in.</summary>
        public double Threshold { get; private set; } = double.MaxValue;

        public void Count(double bound, int width)
        {
            if (worstFirst.Count < width)
                worstFirst.Enqueue(bound, -bound);
            else
                Threshold = worstFirst.EnqueueDequeue(bound, -bound);
        }
    }
}
