using System.Numerics;

namespace Taktwise.Disassembly;

/// <summary>A valid disassembly line in whole numbers: every way of every task in every listed sequence.</summary>
internal sealed class DisassemblyProblem
{
    public const int MostStations = Limits.DisassemblyStations;

    private const long MostTicks = 1_000_000_000_000_000;

    private readonly BigInteger ticksPerUnit;
    private readonly BigInteger[] earlier;

    public DisassemblyProblem(Line line, DisassemblyOptions options)
    {
        Line = line;
        Options = options;
        Product = line.Disassembly!;
        Cycle = line.CycleLimit!.Value;
        Graph = new(Product);
        IsGraph = Product.IsGraph;
        FixedStations = line.Stations.Count > 0 ? line.Stations.Count : line.Operators;
        var destructive = Product.Tasks.Select(task => task.Destructive).OfType<DestructiveWay>().ToList();
        LastNamedStation =
            line.Stations.Count > 0
                ? line.Stations.Count
                : line
                    .Tasks.SelectMany(task => task.Stations)
                    .Concat(destructive.SelectMany(way => way.Stations))
                    .DefaultIfEmpty()
                    .Max();
        Positions = FixedStations ?? LastNamedStation + line.Tasks.Count;

        var rows = Product
            .Sequences.Select(sequence => sequence.Times.Where(entry => entry.Value > 0).ToDictionary())
            .DefaultIfEmpty(line.Tasks.ToDictionary(task => task.Id, task => task.Time.Longest))
            .ToList();
        List<decimal> times = [.. rows.SelectMany(row => row.Values), .. destructive.Select(way => way.Time)];
        ticksPerUnit = times
            .Select(time => Denominator(time))
            .Append(Denominator(Cycle))
            .Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        if (((Cycle * (long)Positions) + times.Sum()) * new Fraction(ticksPerUnit, 1) > MostTicks)
            throw new LineException(
                FaultCode.TooManyDecimals,
                $"The times and the cycle time have too many digits to be squared exactly. "
                    + $"Round them, or {Remedies.RoundCycleTime}."
            );
        CycleTicks = Ticks(Cycle);
        Grain = Math.Max(
            1,
            (long)
                times.Aggregate(BigInteger.Zero, (grain, time) => BigInteger.GreatestCommonDivisor(grain, Ticks(time)))
        );

        var numbers = line.Tasks.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var before = line.Tasks.Select(task => task.After.Select(id => numbers[id]).ToArray()).ToArray();
        var order = Taktwise.Graph.Order(before);
        earlier = new BigInteger[order.Length];
        foreach (var task in order)
            earlier[task] = before[task]
                .Aggregate(BigInteger.Zero, (mask, other) => mask | earlier[other] | (BigInteger.One << other));
        var details = Product.Tasks.ToDictionary(task => task.Id);
        Way[][] Row(Dictionary<string, decimal> row) =>
            [
                .. order
                    .Select(task => (Task: task, line.Tasks[task].Id))
                    .Where(entry => row.ContainsKey(entry.Id))
                    .Select(entry =>
                        Ways(entry.Task, details.GetValueOrDefault(entry.Id) ?? new(entry.Id), row[entry.Id])
                    ),
            ];
        Rows = [.. rows.Select(Row)];
        Splitting = Rows[0].SelectMany(ways => ways).ToLookup(way => way.Splits);

        static BigInteger Denominator(Fraction time) =>
            time.Denominator / BigInteger.GreatestCommonDivisor(time.Numerator, time.Denominator);
    }

    public Line Line { get; }

    public DisassemblyOptions Options { get; }

    public Product Product { get; }

    public AndOrGraph Graph { get; }

    public bool IsGraph { get; }

    public Fraction Cycle { get; }

    public long CycleTicks { get; }

    /// <summary>Every load is a multiple of this many ticks.</summary>
    public long Grain { get; }

    public int? FixedStations { get; }

    /// <summary>After this position all are alike, so none is worth skipping.</summary>
    public int LastNamedStation { get; }

    public int Positions { get; }

    /// <summary>
    /// For each sequence, its tasks in a working order, each with its ways. A graph has one row that holds every task.
    /// </summary>
    public Way[][][] Rows { get; }

    public ILookup<int, Way> Splitting { get; }

    public bool IsHard => Options.HardCycle || Options.Goal != DisassemblyGoal.Imbalance;

    public StoppingRule FullDuty =>
        Options.Goal == DisassemblyGoal.Profit ? StoppingRule.HazardsAndDemand : StoppingRule.Everything;

    public decimal WholeValue => IsGraph ? Graph.Parts[Graph.Roots[0]].Value : 0;

    public static Int128 Money(decimal amount) => (Int128)(amount * LineIndex.Billion);

    /// <summary>A bit for each part that must come out.</summary>
    public BigInteger Required(StoppingRule stoppingRule) =>
        Graph.Mask(item =>
            Graph.Parts[item].Hazardous || (stoppingRule != StoppingRule.Hazards && Graph.Parts[item].Demand > 0)
        );

    public bool Precedes(Way first, Way then) =>
        IsGraph ? first.Into.Contains(then.Splits) : !(earlier[then.Task] >> first.Task).IsEven;

    /// <summary>The subassemblies that are freed and still whole.</summary>
    public int[] Open(Situation situation) =>
        [
            .. situation
                .Done.SelectMany(step => step.Way.Into)
                .Append(Graph.Roots[0])
                .Where(Graph.IsSubassembly)
                .Except(situation.Done.Select(step => step.Way.Splits)),
        ];

    /// <summary>Whether a listed sequence holds all that is done, with nothing skipped before it.</summary>
    public bool Continues(Way[][] row, Situation situation) =>
        situation.Done.All(step =>
            row.Any(ways => ways[0].Task == step.Way.Task)
            && row.All(ways => !Precedes(ways[0], step.Way) || situation.HasDone(ways[0].Task))
        );

    /// <summary>A search's cost as an imbalance, a number of stations or a profit.</summary>
    public Fraction InUsersUnit(Int128 cost) =>
        Options.Goal switch
        {
            DisassemblyGoal.Imbalance => new(cost, ticksPerUnit * ticksPerUnit),
            DisassemblyGoal.Stations => new(cost, 1),
            _ => WholeValue - new Fraction(cost, LineIndex.Billion),
        };

    /// <summary>Ranks the best continuations. <paramref name="isOver"/> is given the work done so far.</summary>
    public BestPlans Search(Situation situation, StoppingRule stoppingRule, int places, Func<long, bool> isOver)
    {
        var bestPlans = new BestPlans(places);
        if (Options.Enumerate)
            new Enumeration(this, situation, stoppingRule, bestPlans, isOver).Search();
        else
        {
            StateSpace space = IsGraph
                ? new GraphSpace(this, situation, stoppingRule)
                : new ListedSpace(this, situation, stoppingRule, Rows);
            new StationBeam(space, new(this, Options.Goal, Positions), situation, bestPlans).Search(isOver);
        }

        return bestPlans;
    }

    private long Ticks(Fraction time) => (long)(time.Numerator * ticksPerUnit / time.Denominator);

    private Way[] Ways(int task, DisassemblyTask details, decimal time)
    {
        var work = Line.Tasks[task];
        var splits = details.Splits is null ? -1 : Graph[details.Splits];
        var into = details.Into.Select(id => Graph[id]).ToArray();
        var freed = into.Sum(item => Graph.Parts[item].Value) - (splits < 0 ? 0 : Graph.Parts[splits].Value);
        Way Make(bool destructive, decimal takes, IReadOnlyList<int> allowed, decimal gain)
        {
            var stations = (allowed.Count > 0 ? allowed.Distinct().Order() : Enumerable.Range(1, Positions)).Where(k =>
                k <= Positions
                && (destructive || Line.Stations.Count == 0 || work.Needs.All(Line.Stations[k - 1].Equipment.Contains))
            );
            return new(
                task,
                work,
                details,
                destructive,
                takes,
                Ticks(takes),
                IsHard && takes > Cycle ? [] : [.. stations]
            )
            {
                Gain = gain,
                Money = Money(gain),
                Splits = splits,
                Into = into,
            };
        }

        var clean = Make(false, time, work.Stations, freed - details.Cost);
        return details.Destructive is { } way
            ? [clean, Make(true, way.Time, way.Stations, freed - way.Cost - way.ValueLost)]
            : [clean];
    }
}
