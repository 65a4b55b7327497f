using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Taktwise.Search;

/// <summary>
/// The jobs' times as one kind of operator needs them, with the models side by side in vectors.
/// A station reads times only from its table, so stations with different operators can have different tables.
/// </summary>
internal sealed class LoadTable
{
    public LoadTable(Problem problem, Job[] jobs)
    {
        Jobs = jobs;
        Blocks = (problem.Models + Vector<double>.Count - 1) / Vector<double>.Count;
        Times = new Vector<double>[problem.Count * Blocks];
        Work = new double[problem.Count];
        UnattendedSpans = new long[problem.Count];
        Sides = Array.ConvertAll(problem.Jobs, job => job.Side);
        Levels = new int[problem.Count];
        var lanes = MemoryMarshal.Cast<Vector<double>, double>(Times.AsSpan());
        for (var index = 0; index < problem.Count; index++)
        {
            var job = jobs[index];
            for (var model = 0; model < problem.Models; model++)
                lanes[(index * Blocks * Vector<double>.Count) + model] = job.Times[model];
            Work[index] = job.Work;
            UnattendedSpans[index] = job.Span > job.Times.Largest() ? job.Span : 0;
            Levels[index] = Array.BinarySearch(problem.ReplicaLevels, job.Replicas);
            MeanTime += (double)job.Times.Largest() / problem.Count;
        }

        for (var model = 0; model < problem.Models; model++)
        {
            var work = jobs.Sum(job => job.Times[model]);
            HeaviestModel = work > HeaviestWork ? model : HeaviestModel;
            HeaviestWork = Math.Max(HeaviestWork, work);
        }

        MeanTime = Math.Max(1, MeanTime);
    }

    /// <summary>The vectors that one job's times fill.</summary>
    public int Blocks { get; }

    /// <summary>Whole ticks, which add up exactly in a double: see <see cref="Limits.Ticks"/>.</summary>
    public Vector<double>[] Times { get; }

    /// <summary>See <see cref="Job.Work"/>.</summary>
    public double[] Work { get; }

    /// <summary>The span of each job that runs on after its operator has left; 0 for the others.</summary>
    public long[] UnattendedSpans { get; }

    /// <summary>Each job's replicas, as an index in <see cref="Problem.ReplicaLevels"/>.</summary>
    public int[] Levels { get; }

    /// <summary>See <see cref="Job.Side"/>.</summary>
    public int[] Sides { get; }

    /// <summary>The time of all the jobs on the model that has the most.</summary>
    public long HeaviestWork { get; }

    public int HeaviestModel { get; }

    public Job[] Jobs { get; }

    /// <summary>The time of an average job, at least one tick: the yardstick for penalties and temperatures.</summary>
    public double MeanTime { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(Vector<double> lanes)
    {
        if (Vector<double>.Count == Vector256<double>.Count)
        {
            var halves = Vector128.MaxNative(lanes.AsVector256().GetLower(), lanes.AsVector256().GetUpper());
            return double.MaxNative(halves[0], halves[1]);
        }

        var largest = lanes[0];
        for (var lane = 1; lane < Vector<double>.Count; lane++)
            largest = double.MaxNative(largest, lanes[lane]);
        return largest;
    }
}
