using System.Numerics;

namespace Taktwise.CpSat;

/// <summary>A line's times as the smallest whole numbers that keep them exact.</summary>
internal sealed class ScaledTimes
{
    /// <summary>CP-SAT reports bounds as doubles, which are exact up to here with room to spare.</summary>
    public const long Largest = 1L << 50;

    public ScaledTimes(Line line)
    {
        Index = new(line);
        Kinds = AlikeWorkers.Of(Index);
        Changeovers = Index.Changeovers is { } changeovers ? new(Index, changeovers) : null;
        var scale = Index.Workforce.Scale;
        var quickest = line.Workers.Count == 0 ? Rows(Index, Workforce.Anyone) : Quickest();

        // The sides of a position share a timetable. Elsewhere each kind of worker has a tick of its own,
        // so that paces need no common multiple.
        var tick =
            line.Workers.Count == 0 ? Tick(quickest, Step)
            : line.IsSided ? Tick(Kinds.SelectMany(kind => kind.Exact), Step)
            : Tick(Kinds.SelectMany(kind => Rows(Index, kind.Members[0])), Step / scale) * scale;
        Length = new(tick, Index.Unit * scale);
        Work = new(quickest.Skip(1).Max(row => row.Aggregate(BigInteger.Add)), tick);
        Least = InTicks(quickest, tick, tick);
        OfKinds = Array.ConvertAll(Kinds, kind => InTicks(kind.Exact, line.IsSided ? tick : OwnTick(kind, tick), tick));
        if (line.IsSided && Kinds.Length > 0)
        {
            BigInteger[] slowest = [.. line.Tasks.Select((_, task) => Kinds.Max(kind => kind.Exact[0][task]))];
            Least = Least with { Total = Total(slowest, tick) };
        }

        Replicas = [.. line.Tasks.Select((_, task) => Index.MostReplicas(task))];
        Fastest = line.Stations.Count > 0 ? line.Stations.Max(site => site.Speed) : 1;
    }

    public LineIndex Index { get; }

    /// <summary>One tick in the line's time unit.</summary>
    public Fraction Length { get; }

    /// <summary>The tasks' times. With workers, each is the quickest that anyone does it in, rounded down.</summary>
    public TaskTicks Least { get; }

    public AlikeWorkers[] Kinds { get; }

    /// <summary>Null on a line without set-up or walking times.</summary>
    public ChangeoverSteps? Changeovers { get; }

    /// <summary>The exact times of each of the <see cref="Kinds"/>.</summary>
    public TaskTicks[] OfKinds { get; }

    /// <summary>The replicas that each task calls for; where the solver chooses, the most.</summary>
    public int[] Replicas { get; }

    public decimal Fastest { get; }

    /// <summary>The largest load of the whole line, if each task is done by whoever is quickest at it.</summary>
    public Fraction Work { get; }

    private string Numbers => Kinds.Length > 0 ? "times, paces and demands" : "times and demands";

    /// <summary>A step of the changeovers, counted as <see cref="AlikeWorkers.Exact"/> counts.</summary>
    private BigInteger Step => (Changeovers?.Step ?? 0) * Index.Workforce.Scale;

    /// <summary>Each task's whole time, and then its part in each load that must fit. No pace divides them.</summary>
    public static BigInteger[][] Rows(LineIndex index, int worker)
    {
        var tasks = Enumerable.Range(0, index.Whole.Length).ToArray();
        var whole = Array.ConvertAll(tasks, task => index.Counted(index.Workforce.Whole(worker, task)));
        var busy = Array.ConvertAll(tasks, task => index.Workforce.Busy(worker, task));

        // A sided line times each task by itself; elsewhere it is the station's sum that must fit for every model.
        return index.Line.IsSided || index.Line.Capacity == CapacityRule.Average
            ? [whole, Array.ConvertAll(busy, index.Counted)]
            : [whole, .. index.Weights.Select((_, m) => Array.ConvertAll(busy, times => (BigInteger)times[m]))];
    }

    public static BigInteger CommonDivisor(IEnumerable<BigInteger> numbers) =>
        BigInteger.Max(1, numbers.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));

    public static BigInteger CommonMultiple(IEnumerable<BigInteger> numbers) =>
        numbers.Aggregate(BigInteger.One, (a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);

    /// <exception cref="LineException">The quotients add up to more than CP-SAT can hold.</exception>
    public static long[] Divide(BigInteger[] numbers, BigInteger divisor, string what) =>
        numbers.Aggregate(BigInteger.Add) / divisor > Largest
            ? throw TooFine(what)
            : Array.ConvertAll(numbers, number => (long)(number / divisor));

    public static LineException TooFine(string what) =>
        new(
            FaultCode.TooLarge,
            $"The cp-sat method cannot hold this line's {what} exactly: they have too many digits. "
                + $"Round them, or use the auto method."
        );

    /// <summary>The operators that the work fills at the line's cycle time.</summary>
    public int FewestOperators() =>
        (int)BigInteger.Min(int.MaxValue, (Length * Work / Index.Line.CycleLimit!.Value / Fastest).Ceiling());

    private static BigInteger Tick(IEnumerable<BigInteger[]> rows, BigInteger step) =>
        CommonDivisor(rows.SelectMany(row => row).Append(step));

    private BigInteger OwnTick(AlikeWorkers kind, BigInteger common) =>
        kind.Exact[0].All(time => time.IsZero) ? common : Tick(kind.Exact, Step);

    private long Total(BigInteger[] wholes, BigInteger tick) =>
        Divide([.. wholes, Step * (Changeovers?.Most ?? 0)], tick, Numbers).Sum();

    private BigInteger[][] Quickest()
    {
        var rows = Rows(Index, Workforce.Anyone);
        for (var task = 0; task < rows[0].Length; task++)
        {
            var able = Array.FindAll(Kinds, kind => kind.Can[task]);
            for (var row = 0; row < rows.Length; row++)
                rows[row][task] = able.Select(kind => kind.Exact[row][task]).DefaultIfEmpty().Min();
        }

        return rows;
    }

    private TaskTicks InTicks(BigInteger[][] exact, BigInteger tick, BigInteger common)
    {
        var rows = Array.ConvertAll(exact, row => Divide(row, tick, Numbers));
        return new(rows[0], rows[1..], Total(exact[0], tick), new(common, tick), (long)(Step / tick));
    }
}
