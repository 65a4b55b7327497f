using System.Runtime.InteropServices;

namespace Taktwise.Search;

/// <summary>
/// One thread's part of an exact search: it extends a few states and holds what they reach, outside the lock.
/// </summary>
/// <param name="builder">The thread's own.</param>
/// <param name="deliver">Takes the reached states over when there are many.</param>
internal sealed class NodeExpander(LoadBuilder builder, Action<NodeExpander> deliver) : ILoadSink
{
    private const int MostHeld = 1024;
    private const int StepsToStore = 8;

    private readonly int words = builder.Problem.Words;
    private readonly List<(int State, ExactSearch.Node Node, double Left, long Quota)> dealt = [];
    private readonly List<ulong> dealtSets = [];
    private readonly List<ulong> sets = [];
    private readonly List<int> loads = [];
    private ExactSearch.Node from;
    private long stored;
    private long nextSample;

    public int Count => dealt.Count;

    public long Steps => builder.Steps + ((StepsToStore + (2 * words)) * stored);

    public bool IsCancelled { get; set; }

    public List<Child> Reached { get; } = [];

    /// <summary>The states that had more loads than their quota.</summary>
    public List<(int State, int Used, double Left, long Quota)> Unfinished { get; } = [];

    public void Add(int state, ReadOnlySpan<ulong> set, ExactSearch.Node node, double left, long quota)
    {
        dealt.Add((state, node, left, quota));
        dealtSets.AddRange(set);
    }

    public void Clear()
    {
        dealt.Clear();
        dealtSets.Clear();
        Unfinished.Clear();
    }

    /// <summary>The least work left among the dealt states with so many operators.</summary>
    public double LeastLeft(int used) => dealt[0].Node.Used == used ? dealt[0].Left : double.MaxValue;

    public void Extend(Target target)
    {
        for (var index = 0; index < dealt.Count; index++)
        {
            var before = stored;
            var placed = index * words;
            (var state, from, var left, var quota) = dealt[index];
            var request = new LoadRequest(from.FloorState, target.Operators - from.Used, quota)
            {
                IsExhaustive = true,
                FarEnd = target.FarEnd(builder.Direction),
            };
            if (!builder.Expand(CollectionsMarshal.AsSpan(dealtSets).Slice(placed, words), request, this))
                Unfinished.Add((state, from.Used, left, quota));
            if (stored > before && Steps >= nextSample)
            {
                nextSample = Steps + (Activity.Slice / 10);
                target.OfferSample(CollectionsMarshal.AsSpan(dealtSets).Slice(placed, words), request.Operators);
            }
        }
    }

    public bool Take(LoadBuilder load)
    {
        var left = load.Frontier.Work.Total();
        foreach (var jobSlot in load.Load)
            left -= load.Direction.Trial.Times[JobSlot.Job(jobSlot)];

        // Among states with equal work left, the one that kept more jobs has the smaller ones, which pack better.
        // Work is in whole ticks, so the tie-break is the fraction of the one number by which the queues sort.
        var tieBreak = 1 - ((load.Frontier.JobsLeft - load.Load.Length + 1.0) / (load.Problem.Count + 2));
        Reached.Add(
            new Child(
                from.Step,
                load.Position,
                load.Operators,
                from.Used + load.Operators,
                load.NextFloorState,
                load.NextHash(),
                left + (tieBreak / 2),
                load.FinishesLine,
                loads.Count,
                load.Load.Length
            )
        );
        sets.AddRange(load.Placed.AsSpan());
        loads.AddRange(load.Load);
        stored++;
        if (Reached.Count == MostHeld || load.FinishesLine)
            deliver(this);
        return !IsCancelled;
    }

    public ReadOnlySpan<ulong> SetOf(int child) => CollectionsMarshal.AsSpan(sets).Slice(child * words, words);

    public ReadOnlySpan<int> LoadOf(int child) =>
        CollectionsMarshal.AsSpan(loads).Slice(Reached[child].LoadStart, Reached[child].LoadSize);

    public void ForgetReached()
    {
        Reached.Clear();
        sets.Clear();
        loads.Clear();
    }

    /// <summary>A reached state. The whole part of <paramref name="Left"/> is the work that is left.</summary>
    internal readonly record struct Child(
        int Previous,
        int Position,
        int Operators,
        int Used,
        FloorState FloorState,
        ulong Hash,
        double Left,
        bool FinishesLine,
        int LoadStart,
        int LoadSize
    );
}
