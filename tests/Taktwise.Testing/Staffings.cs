namespace Taktwise.Testing;

/// <summary>
/// What some stations cost: their operators, the cycle they need, and the sums of their loads and squared loads.
/// </summary>
internal readonly record struct Staffing(int Operators, double Cycle, double Load, double Squares)
{
    public Staffing Plus(Staffing other) =>
        new(Operators + other.Operators, Math.Max(Cycle, other.Cycle), Load + other.Load, Squares + other.Squares);
}

/// <summary>
/// Every way to man one position. Sets of tasks are bit masks, and times are multiplied by the total demand.
/// </summary>
internal sealed class Staffings
{
    private readonly Line line;
    private readonly IReadOnlyList<Model> models;
    private readonly IReadOnlyList<string> sides;
    private readonly decimal demand;
    private readonly int[][] members;
    private readonly int[] before,
        after,
        together,
        apart,
        synchronous;
    private readonly Dictionary<(int Position, int Front, int Back), List<Staffing>> ways = [];
    private readonly Dictionary<(int Position, int Front, int Back), Staffing?> stations = [];
    private readonly Timetables timetables;

    public Staffings(Line line)
    {
        (this.line, models, sides) = (line, line.Mix, line.SideNames);
        demand = models.Sum(model => model.Demand);
        var ids = line.Tasks.Select(task => task.Id).ToList();
        int Mask(IEnumerable<string> group) => group.Aggregate(0, (mask, id) => mask | (1 << ids.IndexOf(id)));
        members =
        [
            .. Enumerable
                .Range(0, 1 << ids.Count)
                .Select(set => Enumerable.Range(0, ids.Count).Where(i => ((set >> i) & 1) == 1).ToArray()),
        ];
        int[] earlier = [.. line.Tasks.Select(task => Mask(task.After))];
        int[] later =
        [
            .. ids.Select(id => Mask(line.Tasks.Where(task => task.After.Contains(id)).Select(task => task.Id))),
        ];
        before = [.. members.Select(set => set.Aggregate(0, (mask, i) => mask | earlier[i]))];
        after = [.. members.Select(set => set.Aggregate(0, (mask, i) => mask | later[i]))];
        (together, apart, synchronous) = (
            [.. line.Together.Select(Mask)],
            [.. line.Apart.Select(Mask)],
            [.. line.Synchronous.Select(Mask)]
        );
        timetables = new(
            [.. line.Tasks.Select(task => Counted(task.Time.For))],
            [.. line.Tasks.Select(task => Counted(task.BusyTime))],
            earlier,
            synchronous,
            members
        );
    }

    public IEnumerable<(int Tasks, Staffing Staffing)> At(int position, int done)
    {
        var left = (members.Length - 1) & ~done;
        foreach (var front in Subsets(left).Where(front => (before[front] & ~(done | front)) == 0))
        {
            foreach (var back in Subsets(line.Layout == Layout.U ? left & ~front : 0))
            {
                if ((front | back) == 0 || (after[back] & ~(done | back)) != 0)
                    continue;
                if (!ways.TryGetValue((position, front, back), out var found))
                    ways[(position, front, back)] = found =
                        line.IsSided ? Sided(position, front)
                        : Station(position, front, back) is { } one ? [one]
                        : [];
                foreach (var staffing in found)
                    yield return (front | back, staffing);
            }
        }
    }

    private static IEnumerable<int> Subsets(int set)
    {
        for (var subset = set; subset > 0; subset = (subset - 1) & set)
            yield return subset;
        yield return 0;
    }

    private static IEnumerable<int[]> Splits(int set, int parts) =>
        parts == 1
            ?
            [
                [set],
            ]
            : Subsets(set).SelectMany(first => Splits(set & ~first, parts - 1).Select(rest => (int[])[first, .. rest]));

    private List<Staffing> Sided(int position, int set)
    {
        List<Staffing> found = [];
        if (synchronous.Any(pair => members[pair & set].Length == 1))
            return found;
        foreach (var split in Splits(set, sides.Count))
        {
            var manned = split.Where(tasks => tasks != 0).ToArray();
            if (
                manned.Length > line.Operators
                || manned.Any(tasks =>
                    Station(position, tasks, 0) is null || synchronous.Any(pair => (pair & tasks) == pair)
                )
                || Enumerable
                    .Range(0, sides.Count)
                    .Any(s => members[split[s]].Any(i => (line.Tasks[i].Side ?? sides[s]) != sides[s]))
            )
                continue;
            if (timetables.Shortest(manned) is { } finish && Fits(finish, Speed(position)))
                found.Add(
                    manned.Aggregate(new Staffing(0, Time(finish, Speed(position)), 0, 0), (sum, tasks) =>
                        sum.Plus(Station(position, tasks, 0)!.Value)
                    )
                );
        }

        return [.. found.Distinct()];
    }

    private Staffing? Station(int position, int front, int back)
    {
        if (!stations.TryGetValue((position, front, back), out var staffing))
            stations[(position, front, back)] = staffing = MayShare(position, front | back)
                ? Measure(position, front, back)
                : null;
        return staffing;
    }

    private bool MayShare(int position, int set) =>
        together.All(group => (group & set) == 0 || (group & set) == group)
        && apart.All(group => members[group & set].Length < 2)
        && Tasks(set).All(task => task.Stations.Count == 0 || task.Stations.Contains(position))
        && (
            line.Stations.Count == 0
            || Tasks(set).All(task => task.Needs.All(line.Stations[position - 1].Equipment.Contains))
        )
        && (
            line.MaxEquipmentKinds is not { } most
            || Tasks(set).SelectMany(task => task.Needs).Distinct().Count() <= most
        )
        && (line.MaxTasks is null || members[set].Length <= line.MaxTasks)
        && line.Limits.All(limit =>
            Tasks(set).Sum(task => task.Quantities.GetValueOrDefault(limit.Key)) <= limit.Value
        );

    private Staffing? Measure(int position, int front, int back)
    {
        var tasks = Tasks(front | back).ToArray();
        var replicas = line.ReplicateAbove is { } above
            ? Math.Max(1, (int)Math.Ceiling(tasks.Max(task => task.Time.Longest) / above))
            : 1;

        // On a sided line each task counts with its own worst model, which the timetable sees to.
        var need = Math.Max(Peak(front) + Peak(back), tasks.Max(task => Counted(task.Time.For)));
        var pace = replicas * Speed(position);
        var load = Time(models.Sum(model => model.Demand * tasks.Sum(task => task.BusyTime(model.Id))), pace);
        return Fits(need, pace) ? new(replicas, Time(need, pace), load * replicas, load * load * replicas) : null;

        decimal Peak(int leg) => Counted(model => Tasks(leg).Sum(task => task.BusyTime(model)));
    }

    private IEnumerable<WorkTask> Tasks(int set) => members[set].Select(i => line.Tasks[i]);

    private decimal Counted(Func<string, decimal> timeOf) =>
        line.Capacity == CapacityRule.Average
            ? models.Sum(model => model.Demand * timeOf(model.Id))
            : models.Max(model => timeOf(model.Id)) * demand;

    private decimal Speed(int position) => line.Stations.Count > 0 ? line.Stations[position - 1].Speed : 1;

    private double Time(decimal work, decimal pace) => (double)(work / demand / pace);

    private bool Fits(decimal work, decimal pace) =>
        line.CycleTime is { } cycle
            ? work <= cycle * pace * demand * (line.Utilisation ?? 1)
            : line.Horizon is not { } horizon
                || work * (line.Demand ?? demand) <= horizon * pace * demand * (line.Utilisation ?? 1);
}
