using System.Numerics;

namespace Taktwise.Disassembly;

/// <summary>The method of Duta, Filip and Henrioud: every assignment of every sequence, by backtracking. It uses no bound and none of the beam's code.</summary>
internal sealed class Enumeration(Catalogue catalogue, Situation situation, Duty duty, Podium podium, Func<long, bool> isOver)
{
    private readonly List<DisassemblyStep> steps = [];
    private readonly BigInteger required = catalogue.Required(duty);
    private long work;
    private bool stopped;

    public void Search()
    {
        if (catalogue.IsGraph)
            Split(catalogue.Open(situation));
        else
        {
            foreach (var (row, tasks) in catalogue.Rows.Index().Where(entry => catalogue.Continues(entry.Item, situation)))
                Follow(row, Array.FindAll(tasks, ways => !situation.HasDone(ways[0].Task)), []);
        }

        podium.IsComplete = !stopped;
        podium.Bound = catalogue.Options.Goal != DisassemblyGoal.Profit ? 0
            : -Catalogue.Money(catalogue.Rows.Max(row => row.Sum(ways => Math.Max(0, ways.Max(way => way.Gain)))));
    }

    private void Split(int[] open)
    {
        if (open is not [var item, .. var rest])
        {
            Score(0);
            return;
        }

        if (duty != Duty.Everything && (catalogue.Graph.Inside[item] & required).IsZero)
            Split(rest);
        foreach (var way in catalogue.Splitting[item])
            Place(way, () => Split([.. rest, .. way.Into.Where(catalogue.Graph.IsSubassembly)]));
    }

    private void Follow(int row, Way[][] tasks, Way[] skipped)
    {
        if (tasks is not [var ways, .. var rest])
        {
            var freed = situation.Done.Concat(steps).SelectMany(step => step.Way.Into).ToHashSet();
            if ((required & ~catalogue.Graph.Mask(freed.Contains)).IsZero)
                Score(row);
            return;
        }

        if (duty != Duty.Everything && ways[0].Into.All(item => (required >> item).IsEven))
            Follow(row, rest, [.. skipped, ways[0]]);
        foreach (var way in ways.Where(way => !skipped.Any(other => catalogue.Precedes(other, way))))
            Place(way, () => Follow(row, rest, skipped));
    }

    private void Place(Way way, Action goOn)
    {
        var first = steps.Where(step => catalogue.Precedes(step.Way, way)).Select(step => step.Station).Append(situation.Station).Max();
        foreach (var station in way.Stations.Where(station => station >= first && situation.Leaves(way)))
        {
            if (stopped |= isOver(++work))
                return;
            steps.Add(new(way, station));
            if (!catalogue.IsHard || Load(station) <= catalogue.CycleTicks)
                goOn();
            steps.RemoveAt(steps.Count - 1);
        }
    }

    private long Load(int station) => situation.Spent.Concat(steps).Sum(step => step.Station == station ? step.Way.Ticks : 0);

    private void Score(int row)
    {
        Int128 manned = situation.Spent.Concat(steps).DistinctBy(step => step.Station).Count();
        var cost = catalogue.Options.Goal switch
        {
            DisassemblyGoal.Imbalance => Enumerable.Range(1, catalogue.Positions).Select(station => (Int128)Load(station) - catalogue.CycleTicks)
                .Aggregate(Int128.Zero, (sum, excess) => sum + (excess * excess)),
            DisassemblyGoal.Stations => manned,
            _ => (manned * Catalogue.Money(catalogue.Product.StationCost)) - Catalogue.Money(steps.Sum(step => step.Way.Gain)),
        };
        if (podium.Admits(cost, row))
            podium.Offer(new(cost, row, steps.Aggregate(0UL, (sum, step) => sum + step.Way.Signature), [.. steps.OrderBy(step => step.Station)]));
    }
}
