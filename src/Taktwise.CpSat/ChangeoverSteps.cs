using System.Numerics;

namespace Taktwise.CpSat;

/// <summary>A line's changeovers as multiples of one step, which is the same for every model and worker.</summary>
internal sealed class ChangeoverSteps
{
    // The tables are quadratic in the tasks.
    private const int MostTasks = 500;

    public ChangeoverSteps(LineIndex index, Changeovers changeovers)
    {
        var tasks = Enumerable.Range(0, index.Line.Tasks.Count).ToArray();
        if (tasks.Length > MostTasks)
            throw TooLarge(index.Line);
        long[][] Table(bool isBack) =>
            Array.ConvertAll(tasks, from => Array.ConvertAll(tasks, to => changeovers.Between(from, to, isBack).Total));
        var (forward, back) = (Table(isBack: false), Table(isBack: true));
        var all = forward.Concat(back).SelectMany(row => row).Append(changeovers.Crossing);
        var step = (long)
            all.Aggregate(BigInteger.Zero, (common, time) => BigInteger.GreatestCommonDivisor(common, time));
        long Steps(long time) => step == 0 ? 0 : time / step;
        Forward = Array.ConvertAll(forward, row => Array.ConvertAll(row, Steps));
        Back = Array.ConvertAll(back, row => Array.ConvertAll(row, Steps));
        Crossing = Steps(changeovers.Crossing);
        Step = step * index.Unit / LineIndex.Billion;
        BigInteger[] longest = [.. tasks.Select(task => Math.Max(Forward[task].Max(), Back[task].Max())), 2 * Crossing];
        Most = ScaledTimes.Divide(longest, 1, "set-up and walking times").Sum();
    }

    /// <summary>From one task to the next on the same unit.</summary>
    public long[][] Forward { get; }

    /// <summary>From a station's last task to its first.</summary>
    public long[][] Back { get; }

    public long Crossing { get; }

    /// <summary>No position can have more, over all its sides.</summary>
    public long Most { get; }

    /// <summary>One step, counted as <see cref="ScaledTimes.Rows"/> counts. It is 0 if every changeover is.</summary>
    public BigInteger Step { get; }

    public static LineException TooLarge(Line line) =>
        new(
            FaultCode.TooLarge,
            $"The line is too large for the cp-sat method: it has set-up or walking times between "
                + $"{line.Tasks.Count} tasks. Use the auto method."
        );
}
