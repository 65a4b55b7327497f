using System.Numerics;

namespace Taktwise;

/// <summary>
/// The workers of a valid line, by their indexes: what each can do, and in what time.
/// A worker's time is its billionths times its <see cref="Factor"/>, over <see cref="Scale"/>, so no pace is rounded.
/// </summary>
internal sealed class Workforce
{
    /// <summary>An operator without a name, who can do every task in its standard time.</summary>
    public const int Anyone = -1;

    private readonly LineIndex index;
    private readonly Dictionary<string, int> indexOf = [];
    private readonly Dictionary<int, (long[] Whole, long[] Busy)>[] ownTimes;
    private readonly HashSet<int>[] barred;
    private readonly HashSet<string>[] skills;
    private readonly BigInteger[] factors;

    public Workforce(LineIndex index)
    {
        this.index = index;
        var workers = index.Line.Workers;
        ownTimes = new Dictionary<int, (long[], long[])>[workers.Count];
        barred = new HashSet<int>[workers.Count];
        skills = new HashSet<string>[workers.Count];
        factors = new BigInteger[workers.Count];
        var present = new List<int>();
        Scale = BigInteger.One;
        for (var worker = 0; worker < workers.Count; worker++)
        {
            indexOf[workers[worker].Id] = worker;
            ownTimes[worker] = OwnTimes(workers[worker]);
            barred[worker] = [.. index.Indexes(workers[worker].Cannot)];
            skills[worker] = [.. workers[worker].Skills];
            var pace = ((Fraction)workers[worker].Pace).Numerator;
            Scale *= pace / BigInteger.GreatestCommonDivisor(Scale, pace);
            if (!workers[worker].Absent)
                present.Add(worker);
        }

        for (var worker = 0; worker < workers.Count; worker++)
            factors[worker] = (new Fraction(Scale, 1) / workers[worker].Pace).Numerator;
        Present = [.. present];
    }

    /// <summary>A common multiple of the paces; 1 on a line without workers.</summary>
    public BigInteger Scale { get; }

    /// <summary>The workers who are not absent.</summary>
    public int[] Present { get; }

    public int? IndexOf(string id) => indexOf.TryGetValue(id, out var worker) ? worker : null;

    public bool HasSkill(int worker, int task) =>
        worker == Anyone || index.Line.Tasks[task].Skill is not { } skill || skills[worker].Contains(skill);

    public bool Can(int worker, int task) =>
        worker == Anyone || (HasSkill(worker, task) && !barred[worker].Contains(task));

    /// <summary>Those present who can do the task.</summary>
    public int[] Able(int task) => Array.FindAll(Present, worker => Can(worker, task));

    /// <summary>See <see cref="LineIndex.Whole"/>.</summary>
    public long[] Whole(int worker, int task) =>
        worker != Anyone && ownTimes[worker].TryGetValue(task, out var own) ? own.Whole : index.Whole[task];

    /// <summary>See <see cref="LineIndex.Busy"/>.</summary>
    public long[] Busy(int worker, int task) =>
        worker != Anyone && ownTimes[worker].TryGetValue(task, out var own) ? own.Busy : index.Busy[task];

    public BigInteger Factor(int worker, int task) =>
        worker == Anyone || ownTimes[worker].ContainsKey(task) ? Scale : factors[worker];

    private Dictionary<int, (long[], long[])> OwnTimes(Worker worker)
    {
        var times = new Dictionary<int, (long[], long[])>();
        var mix = index.Line.Mix;
        foreach (var id in worker.Times.Keys)
        {
            var task = index.IndexOf(id)!.Value;
            var timed = worker.Timed(index.Line.Tasks[task]);
            var whole = new long[mix.Count];
            var busy = new long[mix.Count];
            for (var model = 0; model < mix.Count; model++)
            {
                whole[model] = LineIndex.Billionths(timed.WholeTime(mix[model].Id));
                busy[model] = LineIndex.Billionths(timed.BusyTime(mix[model].Id));
            }

            times[task] = (whole, busy);
        }

        return times;
    }
}
