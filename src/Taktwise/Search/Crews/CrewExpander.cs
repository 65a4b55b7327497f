namespace Taktwise.Search;

/// <summary>A state that a search has reached, with the prices that it inherits.</summary>
internal sealed record CrewChild(CrewState State, int[] Prices, double Tightness);

/// <summary>
/// One thread's part of a <see cref="CrewSearch"/>. It builds only loads that leave the other workers no more than the
/// valuation says they can do.
/// </summary>
internal sealed class CrewExpander(CrewTrial trial, Func<bool> isOver)
{
    private const int StepsPerLoadAllowed = 60;
    private const int StepsPerChild = 40;
    private const int LoadsPerPostAllowed = 2;

    private readonly CrewLoads loads = CrewLoads.For(trial, isFullOnly: true, isOver);

    // Where positions are alike, what is left of a straight line can be filled from either end at every step.
    private readonly bool hasTwoEnds = trial.Problem is { Line.Layout: Layout.Straight, Floor.IsBinding: false };
    private long steps;

    public CrewRelaxation Relaxation { get; } = new(trial);

    public long Steps => steps + loads.Steps + Relaxation.Steps;

    /// <summary>The most promising children, at most so many, and whether they are all that a proof needs.</summary>
    public (List<CrewChild> Children, bool IsComplete) Expand(CrewState state, Valuation valuation, int quota)
    {
        foreach (var job in state.Left.Jobs())
            loads.Values[job] = valuation.Prices[job];
        var best = List(state, valuation, isFromEnd: false, quota, giveUpAt: int.MaxValue);
        if (hasTwoEnds)
        {
            var other = List(
                state,
                valuation,
                isFromEnd: true,
                quota,
                best.IsComplete ? best.Loads.Count : int.MaxValue
            );
            var isNarrower = best.IsComplete ? other.Loads.Count < best.Loads.Count : other.Spread > best.Spread;
            if (other.IsComplete ? !best.IsComplete || isNarrower : !best.IsComplete && isNarrower)
                best = other;
        }

        var children = new List<CrewChild>(best.Loads.Count);
        foreach (var ((post, load, tightness), _) in best.Loads.UnorderedItems)
            children.Add(new(new(trial.Problem, state, post, load, best.IsFromEnd), valuation.Prices, tightness));
        steps += StepsPerChild * children.Count;
        return (children, best.IsComplete);
    }

    private Listing List(CrewState state, Valuation valuation, bool isFromEnd, int quota, int giveUpAt)
    {
        var listing = new Listing(isFromEnd);
        var posts = 0;
        foreach (var post in Posts.After(trial, state))
        {
            if (listing.Loads.Count >= giveUpAt || ++posts > quota / LoadsPerPostAllowed || isOver())
            {
                listing.IsComplete = false;
                break;
            }

            var most = Relaxation.Most(valuation.Worths, state.FreeAfter(post), state.OperatorsLeft - post.Operators);
            var least = valuation.Total - most;
            loads.LeastValue = least + listing.LeastSlack;
            listing.IsComplete &= loads.Build(
                state,
                post,
                isFromEnd,
                (long)quota * StepsPerLoadAllowed,
                (load, value) =>
                {
                    listing.Add((post, load.ToArray(), (valuation.Total - value) / (most + 1.0)), value - least, quota);
                    loads.LeastValue = least + listing.LeastSlack;
                    if (listing.Loads.Count >= giveUpAt)
                        loads.Stop();
                }
            );
            steps += StepsPerChild;
        }

        listing.IsComplete &= listing.LeastSlack == 0;
        return listing;
    }

    /// <summary>The loads at one end, by how much more they are worth than they must be.</summary>
    private sealed class Listing(bool isFromEnd)
    {
        private long mostSlack;

        public PriorityQueue<(Post Post, int[] Load, double Tightness), long> Loads { get; } = new();

        public bool IsFromEnd => isFromEnd;

        public bool IsComplete { get; set; } = true;

        /// <summary>Above 0 once there are more loads than the quota.</summary>
        public long LeastSlack { get; private set; }

        /// <summary>The wider, the fewer loads are nearly as good as the best.</summary>
        public long Spread => mostSlack - LeastSlack;

        public void Add((Post, int[], double) load, long slack, int quota)
        {
            mostSlack = Math.Max(mostSlack, slack);
            Loads.Enqueue(load, slack);
            if (Loads.Count > quota && Loads.TryDequeue(out _, out var dropped))
                LeastSlack = dropped + 1;
        }
    }
}
