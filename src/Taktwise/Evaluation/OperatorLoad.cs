using System.Numerics;

namespace Taktwise;

/// <summary>
/// A station's work as one of its operators would take to do all of it, at speed 1.
/// Sums are in billionths, times <see cref="Workforce.Scale"/>.
/// </summary>
internal sealed class OperatorLoad
{
    private readonly LineIndex index;
    private readonly IReadOnlyList<AssignedTask> tasks;

    public OperatorLoad(LineIndex index, IReadOnlyList<AssignedTask> tasks, Changeover[] after, int worker)
    {
        this.index = index;
        this.tasks = tasks;
        Worker = worker;
        Front = new BigInteger[index.Weights.Length];
        Back = new BigInteger[index.Weights.Length];
        if (worker == Workforce.Anyone)
            AddStandardTimes();
        else
            AddOwnTimes();

        // A changeover is the same for every model and every worker.
        foreach (var changeover in after)
        {
            for (var model = 0; model < Front.Length; model++)
                Front[model] += changeover.Total * index.Workforce.Scale;
        }
    }

    /// <summary>The index in <see cref="Line.Workers"/>, or <see cref="Workforce.Anyone"/>.</summary>
    public int Worker { get; }

    /// <summary>The busy time on each model, changeovers included: all of it, except on a U line.</summary>
    public BigInteger[] Front { get; }

    public BigInteger[] Back { get; }

    /// <summary>The demand-weighted busy time, times <see cref="LineIndex.TotalWeight"/>.</summary>
    public BigInteger Weighted() => index.Weighted(Front) + index.Weighted(Back);

    /// <summary>
    /// What must fit the cycle on a straight or U line, in <see cref="LineIndex.Unit"/>.
    /// The legs may hold different models at once.
    /// </summary>
    public BigInteger Peak()
    {
        var peak = index.Counted(Front) + index.Counted(Back);
        var staff = index.Workforce;
        foreach (var (task, _) in tasks)
        {
            if (index.Line.Tasks[task].AttendedTime is not null)
                peak = BigInteger.Max(peak, index.Counted(staff.Whole(Worker, task)) * staff.Factor(Worker, task));
        }

        return peak;
    }

    /// <summary>The same, while only one model is built.</summary>
    public BigInteger Peak(int model)
    {
        var peak = Front[model] + Back[model];
        var staff = index.Workforce;
        foreach (var (task, _) in tasks)
            peak = BigInteger.Max(peak, staff.Whole(Worker, task)[model] * staff.Factor(Worker, task));
        return peak;
    }

    private bool IsOnBack(Leg leg) => leg == Leg.Back && index.Line.Layout == Layout.U;

    // Long lines with many models are judged often, so the usual case adds machine words.
    private void AddStandardTimes()
    {
        var front = new Int128[Front.Length];
        var back = new Int128[Front.Length];
        foreach (var (task, leg) in tasks)
        {
            var sums = IsOnBack(leg) ? back : front;
            for (var model = 0; model < sums.Length; model++)
                sums[model] += index.Busy[task][model];
        }

        for (var model = 0; model < front.Length; model++)
        {
            Front[model] = (BigInteger)front[model] * index.Workforce.Scale;
            Back[model] = (BigInteger)back[model] * index.Workforce.Scale;
        }
    }

    private void AddOwnTimes()
    {
        foreach (var (task, leg) in tasks)
        {
            var sums = IsOnBack(leg) ? Back : Front;
            var busy = index.Workforce.Busy(Worker, task);
            var factor = index.Workforce.Factor(Worker, task);
            for (var model = 0; model < sums.Length; model++)
                sums[model] += busy[model] * factor;
        }
    }
}
