using System.Numerics;

namespace Taktwise.Planning;

/// <summary>
/// A line and today's assignment, laid out for the searches for few moves. Times are in floating point and are given
/// <see cref="Slack"/>, so they rule out only what is surely too long; the evaluator decides the rest exactly.
/// </summary>
internal sealed class Shop
{
    public const double Slack = 1 + 1e-11;

    public Shop(Balance today, IReadOnlyList<string> pinned)
    {
        (Line, Index) = (today.Line, new(today.Line));
        var (tasks, count) = (Line.Tasks, Line.Tasks.Count);
        (Home, HomeSide, HomeLeg, Pinned) = (new Station?[count], new int[count], new Leg[count], new bool[count]);
        var turns = new long[count];
        var placed = today.Stations.SelectMany(station => station.Tasks.Select(task => (Station: station, Task: task)))
            .OrderBy(entry => entry.Task.Leg == Leg.Back ? long.MaxValue - entry.Station.Position : entry.Station.Position).ThenBy(entry => entry.Task.Start);
        foreach (var (turn, (station, entry)) in placed.Index())
        {
            var task = IndexOf(entry.Task.Id);
            (Home[task], HomeSide[task], HomeLeg[task], turns[task]) = (station, SideOf(station), entry.Leg ?? Leg.Front, turn);
        }

        foreach (var id in pinned)
        {
            if (!tasks.Any(task => task.Id == id) || Home[IndexOf(id)] is null)
                throw new LineException(FaultCode.BadPin, $"Task {id:task} cannot be pinned: today's assignment has no such task.");
            Pinned[IndexOf(id)] = true;
        }

        Order = Today.InFileOrder(Index, task => turns[task]);
        Turn = new int[count];
        foreach (var (turn, task) in Order.Index())
            Turn[task] = turn;
        After = ByTask(Index.Before.SelectMany((before, task) => before.Select(other => (other, task))));
        (Together, Apart, Synchronous) = (Mates(Line.Together), Mates(Line.Apart), Mates(Line.Synchronous));
        StartGroup = Graph.Components(Synchronous);
        (Busy, Whole) = (Array.ConvertAll(Index.Busy, Times), Array.ConvertAll(Index.Whole, Times));
        Replicas = [.. Enumerable.Range(0, count).Select(Index.Replicas)];
        MeanTime = Math.Max(1e-9, Busy.Average(times => times.Max()));
        (Margin, Sides) = (SafetyMargin.Of(Line), Math.Max(1, Line.SideNames.Count));
        HasFixedPositions = PositionMatch.AreFixed(Line);
        Positions = [.. Line.Stations.Count > 0 ? Enumerable.Range(1, Line.Stations.Count) : Landmarks(today)];
    }

    public Line Line { get; }

    public LineIndex Index { get; }

    public int Sides { get; }

    /// <summary>Whether a position's number means something, so that stations cannot be renumbered.</summary>
    public bool HasFixedPositions { get; }

    /// <summary>The positions that the searches start with, rising.</summary>
    public int[] Positions { get; }

    public Station?[] Home { get; }

    public int[] HomeSide { get; }

    public Leg[] HomeLeg { get; }

    public bool[] Pinned { get; }

    /// <summary>The tasks in an order that keeps precedence, and today's order where it can.</summary>
    public int[] Order { get; }

    public int[] Turn { get; }

    public int[][] After { get; }

    public int[][] Together { get; }

    public int[][] Apart { get; }

    public int[][] Synchronous { get; }

    /// <summary>Tasks that must start at one instant have the same number.</summary>
    public int[] StartGroup { get; }

    /// <summary>By task, the times that must fit: one for each model, or the mean alone under average capacity.</summary>
    public double[][] Busy { get; }

    public double[][] Whole { get; }

    public int[] Replicas { get; }

    public double MeanTime { get; }

    public SafetyMargin? Margin { get; }

    public int IndexOf(string id) => Index.Indexes([id])[0];

    public int SideOf(Station station) => Math.Max(0, Line.SideNames.ToList().IndexOf(station.Side!));

    public double Speed(int position) => Index.Site(position) is { } site ? (double)site.Speed : 1;

    public bool IsHome(int task, int position, int side) => Home[task]?.Position == position && HomeSide[task] == side;

    public bool Allows(int task, int position, int side)
    {
        var work = Line.Tasks[task];
        return (!Pinned[task] || IsHome(task, position, side))
            && (work.Stations.Count == 0 || work.Stations.Contains(position))
            && (work.Needs.Count == 0 || Index.Site(position) is not { } site || work.Needs.All(site.Equipment.Contains))
            && (work.Side is null || !Line.IsSided || Line.SideNames[side] == work.Side);
    }

    /// <summary>The longest cycle time below this one that any station could need: its work is a whole number of grains.</summary>
    public Fraction Below(Fraction cycle)
    {
        var times = Index.Busy.Concat(Index.Whole).SelectMany(each => each).Append(LineIndex.Billionths(Margin?.Grain ?? 0));
        var grain = new Fraction(BigInteger.Max(1, times.Aggregate(BigInteger.Zero, (common, time) => BigInteger.GreatestCommonDivisor(common, time))), Index.Unit);
        var steps = Line.Stations.Select(site => site.Speed).DefaultIfEmpty(1).Distinct().SelectMany(speed => Replicas.Distinct().Select(replicas => grain / speed / replicas));
        return steps.Max(step => step * new Fraction((cycle / step).Ceiling() - 1, 1));
    }

    /// <summary>Today's positions. Where tasks name positions, also those and enough round each for every task to have its own.</summary>
    private IEnumerable<int> Landmarks(Balance today)
    {
        var known = today.Stations.Select(station => station.Position).Concat(Line.Tasks.SelectMany(task => task.Stations)).Distinct();
        return (HasFixedPositions ? known.Append(0).SelectMany(position => Enumerable.Range(0, Line.Tasks.Count + 1).Select(step => unchecked(position + step))) : known)
            .Where(position => position > 0).Distinct().Order();
    }

    private double[] Times(long[] perModel) => Line.Capacity == CapacityRule.Average
        ? [new Fraction(Index.Weighted(perModel), Index.Unit).ToDouble()]
        : Array.ConvertAll(perModel, time => (double)time / LineIndex.Billion);

    private int[][] Mates(IReadOnlyList<IReadOnlyList<string>> groups) =>
        ByTask(groups.Select(Index.Indexes).SelectMany(group => group.SelectMany(task => group.Where(mate => mate != task).Select(mate => (task, mate)))));

    private int[][] ByTask(IEnumerable<(int Task, int Other)> pairs)
    {
        var lookup = pairs.ToLookup(pair => pair.Task, pair => pair.Other);
        return [.. Enumerable.Range(0, Line.Tasks.Count).Select(task => lookup[task].ToArray())];
    }
}
