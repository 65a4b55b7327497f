namespace Taktwise.Search;

/// <summary>One beam search: for each number of operators it keeps the best few states, and extends only those.</summary>
internal sealed class Beam : ILoadSink
{
    private const long StepsToRankJob = 20;
    private const long BytesPerState = 300;
    private const long BytesPerHash = 32;

    private readonly Run run;
    private readonly int width;
    private readonly LoadBuilder builder;
    private readonly double[] merits;
    private readonly Trail trail;
    private readonly SortedList<int, BeamLayer> ahead = [];
    private readonly Stack<BeamLayer> spare = [];
    private readonly Stack<int> slots = [];

    // Where steps differ in their operators, a state can come up again with more of them.
    private readonly HashSet<ulong>? extended;
    private readonly ulong[] touched;
    private BeamLayer? layer;
    private int used;
    private int limit;
    private (int Step, double Merit, int Free) from;
    private (int Step, int Operators, double Work)? finish;
    private double leastLeft = double.MaxValue;

    public Beam(Run run, Target target, Recipe recipe, int width, long seed)
    {
        (this.run, Target, Recipe, this.width, limit) = (run, target, recipe, width, target.Operators);
        var course = target.Trial.Course(recipe.IsReversed);
        builder = LoadBuilder.For(course, () => run.IsOver, seed, recipe.IsOneSided);
        merits = recipe.Merits(course, builder.Dice);
        builder.Prefer(merits);
        (trail, touched) = (new Trail(course), new ulong[course.Problem.Words]);
        extended = course.Problem.IsPlain ? null : [];
    }

    public Target Target { get; }

    public Recipe Recipe { get; }

    public bool IsFinished { get; private set; }

    public bool HasSucceeded => finish is not null;

    public long Bytes => trail.Bytes + ((long)width * (ahead.Count + spare.Count + 1) * (BytesPerState + (sizeof(ulong) * builder.Problem.Words))) + (BytesPerHash * (extended?.Count ?? 0));

    /// <summary>For ranking recipes, lower being better: the operators of its balance, or else the work at which it got stuck.</summary>
    public (bool Failed, double Measure) Outcome =>
        finish is var (_, operators, work) ? (false, operators + (work / (1 + builder.Course.Trial.Totals.Total()))) : (true, leastLeft);

    /// <returns>The steps taken.</returns>
    public long Advance(long steps)
    {
        var start = builder.Steps;
        if (start == 0)
        {
            Extend(new ulong[builder.Problem.Words], default, Trail.Start, 0);
            steps -= StepsToRankJob * merits.Length;
        }

        while (builder.Steps - start < steps && !IsFinished)
        {
            if (slots.TryPop(out var slot))
            {
                var entry = layer![slot];
                if (extended?.Add(entry.Hash) != false)
                    Extend(layer.Set(slot), entry.Spot, trail.Add(entry.Previous, entry.Position, layer.Load(slot)), entry.Merit);
            }
            else
            {
                NextLayer();
            }
        }

        return builder.Steps - start + (start == 0 ? StepsToRankJob * merits.Length : 0);
    }

    public bool Take(LoadBuilder load)
    {
        var operators = used + load.Operators;
        if (load.FinishesLine)
        {
            if (operators <= limit)
                (finish, limit) = ((trail.Add(from.Step, load.Position, load.Load), operators, load.Frontier.Work.Total()), operators - 1);
            return load.Operators > 1;
        }

        var merit = from.Merit;
        foreach (var seat in load.Load)
            merit += merits[Seat.Job(seat)];
        if (!ahead.TryGetValue(operators, out var next))
            next = ahead[operators] = spare.TryPop(out var old) ? old : new BeamLayer(width, load.Problem.Words);
        var spot = load.NextSpot;
        var score = merit - (Recipe.Thrift * (spot.Position + spot.Manned));
        if (Recipe.Choice > 0)
            score += Recipe.Choice * Math.Sqrt(FreeAfter(load));
        if (score > next.Threshold)
            next.Add(load, from.Step, merit, score);
        return true;
    }

    private void NextLayer()
    {
        if (layer is not null)
        {
            layer.Clear();
            spare.Push(layer);
        }

        if (ahead.Count == 0 || ahead.GetKeyAtIndex(0) >= limit)
        {
            IsFinished = true;
            if (finish is var (step, _, _))
                run.Offer(trail.ToAssignment(step));
            return;
        }

        (used, layer) = (ahead.GetKeyAtIndex(0), ahead.GetValueAtIndex(0));
        ahead.RemoveAt(0);
        layer.Drain(slots);
    }

    private void Extend(ReadOnlySpan<ulong> placed, Spot spot, int step, double merit)
    {
        from = (step, merit, -1);
        builder.Expand(placed, new LoadRequest(spot, limit - used, Recipe.Quota) { FarEnd = Target.FarEnd(builder.Course) }, this);
        leastLeft = Math.Min(leastLeft, builder.Frontier.Work.Total());
    }

    // The jobs that could start the next station's front leg.
    private int FreeAfter(LoadBuilder load)
    {
        var (frontier, order) = (load.Frontier, load.Course.Order);
        if (from.Free < 0)
        {
            from.Free = 0;
            for (var word = 0; word < touched.Length; word++)
                from.Free += (int)ulong.PopCount(frontier.Free[0][word] & ~frontier.Placed[word]);
        }

        var (free, freed) = (from.Free, 0);
        foreach (var seat in load.Load)
        {
            var job = Seat.Job(seat);
            free -= frontier.Waiting[0][job] == 0 ? 1 : 0;
            foreach (var next in order.Next[job])
            {
                if (load.Placed.Has(next) || touched.Has(next) || (frontier.Waiting[0][next] > 1 && !load.Placed.HasAll(order.Previous[next])))
                    continue;
                touched.Add(next);
                freed++;
            }
        }

        if (freed > 0)
            Array.Clear(touched);
        return free + freed;
    }
}
