namespace Taktwise.Testing;

/// <summary>The set-up and walking times of every working order. Sets of tasks are bit masks.</summary>
internal sealed class WorkingOrders
{
    private readonly int[] before;
    private readonly int[][] members;
    private readonly decimal crossing;
    private readonly bool hasAny;
    private readonly Dictionary<(int Front, int Back), decimal[]> known = [];

    /// <param name="line">The line.</param>
    /// <param name="scale">Multiplies every time.</param>
    /// <param name="before">Each task's predecessors.</param>
    /// <param name="members">The tasks of each set.</param>
    public WorkingOrders(Line line, decimal scale, int[] before, int[][] members)
    {
        (this.before, this.members) = (before, members);
        crossing = (line.CrossingTime ?? 0) * scale;
        decimal[][] Table(Func<Setup, decimal> listed) =>
            [.. line.Tasks.Select(from => line.Tasks.Select(to => Between(line, from, to, listed) * scale).ToArray())];
        Forward = Table(setup => setup.Time);
        Back = Table(setup => setup.Back);
        hasAny = crossing > 0 || Forward.Concat(Back).Any(row => row.Max() > 0);
    }

    public decimal[][] Forward { get; }

    public decimal[][] Back { get; }

    /// <summary>Each total that an order of one station can have, rising. The front leg is worked first.</summary>
    public decimal[] Totals(int front, int back)
    {
        if (!hasAny)
            return [0];
        if (known.TryGetValue((front, back), out var totals))
            return totals;
        var found = new SortedSet<decimal>();
        Try(front | back, -1, -1, front != 0 && back != 0 ? 2 * crossing : 0);
        return known[(front, back)] = [.. found];

        void Try(int left, int first, int last, decimal sum)
        {
            if (left == 0)
                found.Add(sum + Back[last][first]);
            foreach (
                var task in members[(left & front) != 0 ? left & front : left].Where(task => (before[task] & left) == 0)
            )
                Try(left & ~(1 << task), first < 0 ? task : first, task, sum + (last < 0 ? 0 : Forward[last][task]));
        }
    }

    private static decimal Between(Line line, WorkTask from, WorkTask to, Func<Setup, decimal> listed)
    {
        static IEnumerable<string> Used(WorkTask task) => task.Tool is null ? task.Needs : task.Needs.Append(task.Tool);
        var distance = Math.Abs((from.X ?? 0) - (to.X ?? 0)) + Math.Abs((from.Y ?? 0) - (to.Y ?? 0));
        return line.Setups.Where(setup => setup.From == from.Id && setup.To == to.Id).Sum(listed)
            + (Used(to).Except(Used(from)).Any() ? line.ToolChangeTime ?? 0 : 0)
            + (from.Orientation != to.Orientation ? line.TurnTime ?? 0 : 0)
            + (line.WalkingSpeed is { } speed ? Math.Ceiling(distance * 10_000 / speed) / 10_000 : 0);
    }
}
