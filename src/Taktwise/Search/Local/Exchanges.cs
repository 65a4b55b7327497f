using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Taktwise.Search;

/// <summary>
/// Finds the best exchange of several jobs each way between two stations. With many models few exchanges fit them all,
/// and listing the sums of each station's movable jobs tries hundreds in the time of ten random swaps.
/// </summary>
internal sealed class Exchanges(
    Allocation allocation,
    Penalties penalties,
    Neighbourhood neighbourhood,
    Change change,
    SplitMix random
)
{
    private const int MostJobs = 8;
    private const int MostSets = 1 << MostJobs;
    private const int MostJobsInSet = 4;
    private const int StepsToList = 30;
    private const int VectorsPerStep = 8;

    // Some jobs are left out at random, or two stations would always be offered the same exchange.
    private const double MostShare = 0.85;
    private const double JobsDrawn = 10;

    private readonly Place[] places = allocation.Places;
    private readonly int models = allocation.Problem.Models;
    private readonly Side[] sides = [new(allocation.Problem.Models), new(allocation.Problem.Models)];
    private int[] candidates = [];

    /// <summary>See <see cref="LoadBuilder.Steps"/>.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Fills the change with the exchange that leaves the least above the even load. If it returns false, undo the
    /// change.
    /// </summary>
    public bool Propose(Place one, Place other)
    {
        if (
            one.Station == other.Station
            || allocation.Stations[other.Station].Count == 0
            || neighbourhood.IsClosed[one.Station]
            || neighbourhood.IsClosed[other.Station]
        )
            return false;
        List(sides[0], one, other, null);
        List(sides[1], other, one, sides[0]);
        var (first, second) = Best();
        var vectors = sides[0].Count + sides[1].Count + (sides[0].Count * sides[1].Count / Vector256<float>.Count);
        Steps += StepsToList + ((2 + models) * vectors / VectorsPerStep);
        if (first + second == 0)
            return false;
        Send(sides[0], first, other);
        Send(sides[1], second, one);
        return true;
    }

    private void Send(Side side, int set, in Place to)
    {
        for (var rest = side.Members[set]; rest != 0; rest &= rest - 1)
            change.Add(side.Jobs[BitOperations.TrailingZeroCount(rest)], to);
    }

    // Lists the sets of a station's jobs that can go to a place while all other stations stay as they are.
    private void List(Side side, in Place from, in Place to, Side? opposite)
    {
        var problem = allocation.Problem;
        var station = allocation.Stations[from.Station];
        var isForward = to.Stage > from.Stage;
        var ahead = isForward ? problem.Order.Next : problem.Order.Previous;
        if (candidates.Length < station.Count)
            candidates = new int[2 * station.Count];
        var jobs = candidates.AsSpan(0, station.Count);
        station.Jobs.CopyTo(jobs);
        jobs.Sort();
        if (isForward)
            jobs.Reverse();

        side.Clear();
        var share = Math.Min(MostShare, JobsDrawn / station.Count);
        foreach (var job in jobs)
        {
            if (
                side.JobCount == MostJobs
                || places[job].Stage != from.Stage
                || random.Unit() > share
                || !IsFree(job, to)
            )
                continue;

            // A job takes along those that it would overtake, and cannot cross one that comes the other way.
            var needs = 0;
            var bars = 0;
            foreach (var next in to.Stage == from.Stage ? [] : ahead[job])
            {
                var stage = places[next].Stage;
                if (stage == to.Stage)
                    bars |= opposite?.BitOf(next) ?? 0;
                else if (stage < to.Stage == isForward)
                    needs |= side.BitOf(next) is not 0 and var bit ? bit : -1;
            }

            if (needs >= 0)
                side.Add(job, problem.Jobs[job].Times, needs, bars);
        }

        penalties.Excess(from, side.Excess);

        // The sums are in standard times.
        for (var model = 0; station.Crew is { } crew && model < models; model++)
            side.Excess[model] *= (float)crew.Pace;
    }

    private bool IsFree(int job, in Place to) =>
        allocation.Stations[to.Station].Allows(job)
        && !neighbourhood.IsPinned[job]
        && allocation.Problem.Jobs[job].IsLoose;

    // Single precision will do, since this only chooses what to propose. Each vector holds one model of several sets.
    private (int First, int Second) Best()
    {
        var one = sides[0];
        var other = sides[1];
        var best = (0, 0);
        var least = float.MaxValue;
        var sums = MemoryMarshal.Cast<float, Vector<float>>(other.Sums.AsSpan());
        Span<(float Here, float There)> excess = stackalloc (float, float)[models];
        for (var first = 0; first < one.Count; first++)
        {
            for (var model = 0; model < excess.Length; model++)
            {
                var gone = one.Sums[Side.Entry(first, model, models)];
                excess[model] = (one.Excess[model] - gone, other.Excess[model] + gone);
            }

            for (var start = 0; start < other.Count; start += Vector<float>.Count)
            {
                var costs = Costs(excess, sums.Slice(start / Vector<float>.Count * models, models));
                if (!Vector.LessThanAny(costs, new Vector<float>(least)))
                    continue;
                for (var second = start; second < Math.Min(other.Count, start + Vector<float>.Count); second++)
                {
                    var cost = costs[second - start];
                    if (cost < least && first + second > 0 && (other.Bars[second] & one.Members[first]) == 0)
                    {
                        least = cost;
                        best = (first, second);
                    }
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Costs(
        ReadOnlySpan<(float Here, float There)> excess,
        ReadOnlySpan<Vector<float>> coming
    )
    {
        var own = Vector<float>.Zero;
        var others = Vector<float>.Zero;
        for (var model = 0; model < excess.Length; model++)
        {
            var here = Vector.MaxNative(new Vector<float>(excess[model].Here) + coming[model], default);
            var there = Vector.MaxNative(new Vector<float>(excess[model].There) - coming[model], default);
            own += here * here;
            others += there * there;
        }

        return own + others;
    }

    /// <summary>The sets of jobs that one station can send. The first is the empty one.</summary>
    private sealed class Side(int models)
    {
        public int[] Jobs { get; } = new int[MostJobs];

        public int JobCount { get; private set; }

        public int Count { get; private set; }

        /// <summary>By set: a bit for each of <see cref="Jobs"/> in it.</summary>
        public int[] Members { get; } = new int[MostSets];

        /// <summary>By set: a bit for each of the other station's jobs that must then stay.</summary>
        public int[] Bars { get; } = new int[MostSets];

        /// <summary>Each set's time on each model: see <see cref="Entry"/>.</summary>
        public float[] Sums { get; } = new float[MostSets * models];

        /// <summary>Each model's load beyond the even one.</summary>
        public float[] Excess { get; } = new float[models];

        public static int Entry(int set, int model, int models) =>
            ((set & -Vector<float>.Count) * models) + (model * Vector<float>.Count) + (set & (Vector<float>.Count - 1));

        public void Clear()
        {
            JobCount = 0;
            Count = 1;
        }

        public int BitOf(int job) => Jobs.AsSpan(0, JobCount).IndexOf(job) is >= 0 and var index ? 1 << index : 0;

        public void Add(int job, long[] times, int needs, int bars)
        {
            for (var set = Count - 1; set >= 0; set--)
            {
                if ((Members[set] & needs) != needs || BitOperations.PopCount((uint)Members[set]) == MostJobsInSet)
                    continue;
                Members[Count] = Members[set] | (1 << JobCount);
                Bars[Count] = Bars[set] | bars;
                var from = Entry(set, 0, models);
                var to = Entry(Count, 0, models);
                for (var model = 0; model < times.Length; model++)
                    Sums[to + (model * Vector<float>.Count)] =
                        Sums[from + (model * Vector<float>.Count)] + times[model];
                Count++;
            }

            Jobs[JobCount++] = job;
        }
    }
}
