using System.Runtime.ExceptionServices;

namespace Taktwise.Search;

/// <summary>
/// Threads that take turns at the activities. Turns go by steps, not by time, so one thread always does the same.
/// </summary>
internal sealed class SliceScheduler(Run run, IReadOnlyList<Activity> activities, Func<long, bool> isEnough)
{
    // Load builders recurse once for each job of a station, and one station may hold them all.
    private const int StackBytes = 64 << 20;

    private readonly Lock gate = new();
    private readonly double[] spent = new double[activities.Count];
    private readonly int[] running = new int[activities.Count];
    private long steps;
    private volatile ExceptionDispatchInfo? failure;

    private bool IsDone => run.IsOver || failure is not null || isEnough(Interlocked.Read(ref steps));

    public static void OnDeepStack(Action action)
    {
        ExceptionDispatchInfo? failure = null;
        Start(action, error => failure = error).Join();
        failure?.Throw();
    }

    public static Thread Start(Action action, Action<ExceptionDispatchInfo> onFailure)
    {
        void Guarded()
        {
            try
            {
                action();
            }
            catch (Exception error)
            {
                onFailure(ExceptionDispatchInfo.Capture(error));
            }
        }

        var thread = new Thread(Guarded, StackBytes) { IsBackground = true, Name = "Taktwise search" };
        thread.Start();
        return thread;
    }

    public void Work()
    {
        var others = IsDone
            ? []
            : Enumerable
                .Range(1, run.Settings.Threads - 1)
                .Select(place => Start(() => TakeTurns(place), error => failure = error))
                .ToArray();
        try
        {
            TakeTurns(0);
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();
    }

    private void TakeTurns(int place)
    {
        while (!IsDone)
        {
            if ((place == 1 && activities.Any(activity => activity.HoldsThread)) || !TakeTurn())
                Thread.Sleep(2);
        }
    }

    private bool TakeTurn()
    {
        var next = -1;
        lock (gate)
        {
            for (var index = 0; index < spent.Length; index++)
            {
                if ((running[index] == 0 || activities[index].IsShared) && (next < 0 || spent[index] < spent[next]))
                    next = index;
            }

            if (next < 0)
                return false;
            running[next]++;
            spent[next] += Activity.Slice / activities[next].Share;
        }

        var taken = activities[next].Work();
        lock (gate)
        {
            running[next]--;
            spent[next] += Math.Max(0, taken - Activity.Slice) / activities[next].Share;
            Interlocked.Add(ref steps, Math.Max(taken, Activity.Slice / 100));
        }

        return true;
    }
}
