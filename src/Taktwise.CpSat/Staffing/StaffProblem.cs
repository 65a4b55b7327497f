using Taktwise.Planning;

namespace Taktwise.CpSat.Staffing;

/// <summary>People whom nothing tells apart.</summary>
internal sealed class PersonKind(double[] times)
{
    /// <summary>Their indexes in <see cref="Line.Workers"/>. Empty for any number of nameless people.</summary>
    public List<int> Workers { get; } = [];

    /// <summary>For each operation, the part of a period that a piece takes. Infinite if they cannot do it.</summary>
    public double[] Times { get; } = times;

    public int[] Able { get; } = [.. Enumerable.Range(0, times.Length).Where(op => double.IsFinite(times[op]))];

    public bool Can(int op) => double.IsFinite(Times[op]);

    /// <summary>How many of them a plan of so many people can have.</summary>
    public int CountAmong(int people) => Workers.Count == 0 ? people : Math.Min(people, Workers.Count);
}

/// <summary>A line as the search sees it. Its operations are the tasks that take labour, in flow order.</summary>
internal sealed class StaffProblem
{
    // A time of 0 would divide, so it counts as this part of the least work on a piece.
    private const double Instant = 1e-14;

    private readonly Lazy<List<int[]>[]?> patterns;
    private readonly int[][] types;
    private readonly HashSet<int>[] groups;
    private readonly (decimal[] Amounts, decimal Most)[] limits;

    /// <exception cref="LineException">The work takes no time.</exception>
    public StaffProblem(StaffTerms terms)
    {
        Terms = terms;
        var line = terms.Line;
        var index = new LineIndex(line);
        var staff = index.Workforce;
        int[] everyone = line.Workers.Count > 0 ? staff.Present : [Workforce.Anyone];
        double Time(int worker, int task) =>
            (double)index.Weighted(staff.Busy(worker, task))
            / (double)(index.TotalWeight * LineIndex.Billion)
            / (worker == Workforce.Anyone ? 1 : (double)line.Workers[worker].PaceOn(line.Tasks[task]))
            / terms.Period;
        bool TakesLabour(int task) => staff.Able(task).Prepend(Workforce.Anyone).Any(worker => Time(worker, task) > 0);
        int[] places = [.. Enumerable.Range(0, terms.Flow.Length).Where(place => TakesLabour(terms.Flow[place]))];
        Tasks = Array.ConvertAll(places, place => terms.Flow[place]);
        foreach (var worker in everyone)
        {
            var times = Array.ConvertAll(Tasks, task =>
                staff.Can(worker, task) ? Time(worker, task) : double.PositiveInfinity
            );
            var kind = Kinds.Find(other => other.Times.AsSpan().SequenceEqual(times));
            if (kind is null)
                Kinds.Add(kind = new(times));
            if (worker != Workforce.Anyone)
                kind.Workers.Add(worker);
        }

        Standard = Array.ConvertAll(Tasks, task => Time(Workforce.Anyone, task));
        Quickest = [.. Tasks.Select((_, op) => Kinds.Min(kind => (double?)kind.Times[op]) ?? double.PositiveInfinity)];
        if (Quickest.Sum() == 0)
            throw new LineException(
                FaultCode.OutOfRange,
                $"The operations take no time, so there is no work to share."
            );
        var least = Instant * Quickest.Where(double.IsFinite).Sum();
        foreach (var times in Kinds.Select(kind => kind.Times).Append(Quickest))
        {
            for (var op = 0; op < times.Length; op++)
                times[op] = Math.Max(times[op], least);
        }

        var names = line
            .Tasks.SelectMany(task => task.Needs)
            .Distinct()
            .Index()
            .ToDictionary(t => t.Item, t => t.Index);
        types = Array.ConvertAll(Tasks, task =>
            line.Tasks[task].Needs.Distinct().Select(name => names[name]).ToArray()
        );
        var apart = line.Apart.Index().SelectMany(group => group.Item, (group, id) => (Id: id, group.Index));
        var groupsOf = apart.ToLookup(each => each.Id, each => each.Index);
        groups = Array.ConvertAll(Tasks, task => groupsOf[line.Tasks[task].Id].ToHashSet());
        decimal[] Amounts(string name) =>
            Array.ConvertAll(Tasks, task => line.Tasks[task].Quantities.GetValueOrDefault(name));
        limits = [.. line.Limits.Select(limit => (Amounts(limit.Key), limit.Value))];
        Near = Array.ConvertAll(places, own =>
            (
                Array.FindIndex(places, place => own - place <= terms.Span),
                Array.FindLastIndex(places, place => place - own <= terms.Span)
            )
        );
        MostEach = Math.Min(terms.MaxOperations, Near.Index().Max(near => near.Item.Last - near.Index + 1));
        patterns = new(() => Staffing.Patterns.Of(this));
    }

    public StaffTerms Terms { get; }

    /// <summary>Each operation's index in <see cref="Line.Tasks"/>.</summary>
    public int[] Tasks { get; }

    public int Count => Tasks.Length;

    public List<PersonKind> Kinds { get; } = [];

    /// <summary>Each operation's standard time.</summary>
    public double[] Standard { get; }

    /// <summary>The least time that anyone takes for each operation.</summary>
    public double[] Quickest { get; }

    /// <summary>The operations within the span of each.</summary>
    public (int First, int Last)[] Near { get; }

    /// <summary>The most operations that one person can have.</summary>
    public int MostEach { get; }

    /// <summary>The fewest people who have room for all the operations.</summary>
    public int FewestToCover => (Count + MostEach - 1) / MostEach;

    /// <summary>Those of each kind, unless there are too many. Each operation must be allowed by itself.</summary>
    public List<int[]>[]? Patterns => patterns.Value;

    public WorkTask TaskOf(int op) => Terms.Line.Tasks[Tasks[op]];

    /// <summary>Whether one person may have these operations. If so, they may have any of them.</summary>
    public bool Allows(PersonKind kind, ReadOnlySpan<int> ops)
    {
        if (ops.Length > MostEach)
            return false;
        for (var k = 0; k < ops.Length; k++)
        {
            var op = ops[k];
            if (!kind.Can(op))
                return false;
            foreach (var other in ops[..k])
            {
                if (other == op || other < Near[op].First || other > Near[op].Last)
                    return false;
                if (groups[op].Count > 0 && groups[op].Overlaps(groups[other]))
                    return false;
            }
        }

        return MachineTypes(ops) <= Terms.MaxMachineTypes && PassedLimit(ops) < 0;
    }

    public int MachineTypes(ReadOnlySpan<int> ops)
    {
        var count = 0;
        for (var k = 0; k < ops.Length; k++)
        {
            foreach (var type in types[ops[k]])
            {
                var isNew = true;
                foreach (var other in ops[..k])
                    isNew &= !types[other].AsSpan().Contains(type);
                count += isNew ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>The index among <see cref="Line.Limits"/> of the first that these operations pass, or -1.</summary>
    public int PassedLimit(ReadOnlySpan<int> ops)
    {
        for (var k = 0; k < limits.Length; k++)
        {
            var sum = 0m;
            foreach (var op in ops)
                sum += limits[k].Amounts[op];
            if (sum > limits[k].Most)
                return k;
        }

        return -1;
    }
}
