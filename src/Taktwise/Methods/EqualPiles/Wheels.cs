using Taktwise.Methods.Construction;

namespace Taktwise.Methods.EqualPiles;

/// <summary>The local improvement of a grouping. As in the paper, a load is the plain mean over the models.</summary>
internal sealed class Wheels
{
    private readonly PublishedRun attempt;
    private readonly Grouping grouping;
    private readonly double[] times;
    private readonly int[] best;
    private readonly double ideal,
        overflow;
    private readonly int trials,
        operators;

    public Wheels(PublishedRun attempt, Grouping grouping)
    {
        var problem = attempt.Problem;
        this.attempt = attempt;
        this.grouping = grouping;
        best = new int[problem.Jobs];
        times = problem.Each(job => Enumerable.Range(0, problem.Models).Average(m => problem.Time(job, m)));
        overflow = attempt.Number("overflow");
        trials = attempt.Whole("trials");
        operators = attempt.Line.Operators!.Value;
        ideal = times.Sum() / operators;
    }

    /// <summary>Equations 7 and 14, as the paper's tables have them.</summary>
    public double Imbalance()
    {
        var squares = (operators - grouping.Count) * ideal * ideal;
        for (var station = 0; station < grouping.Count; station++)
            squares += (Load(station) - ideal) * (Load(station) - ideal);
        return ideal == 0 ? 0 : Math.Sqrt(squares) / ideal;
    }

    /// <summary>Equations 12 and 13, in ticks.</summary>
    public double ModelSpread()
    {
        var sum = 0.0;
        for (var station = 0; station < grouping.Count; station++)
        {
            var mean = Load(station);
            var squares = 0.0;
            foreach (var load in grouping.Loads(station))
                squares += (load - mean) * (load - mean);
            sum += Math.Sqrt(squares / attempt.Problem.Models);
        }

        return sum / operators;
    }

    /// <summary>
    /// Turns the simple wheel, and the multiple wheel when that fails, until neither improves the grouping.
    /// </summary>
    public void Turn()
    {
        var least = Imbalance();
        for (var trial = 0; trial < trials && !attempt.IsOver; trial++)
        {
            grouping.Seats.CopyTo(best, 0);
            for (var station = 0; station + 1 < grouping.Count; station++)
                Shift(station, station + 1);
            for (var station = grouping.Count - 1; station > 0; station--)
                Shift(station, station - 1);
            if (Imbalance() >= least)
            {
                for (var station = 0; station + 1 < grouping.Count; station++)
                    Exchange(station, station + 1);
            }

            if (Imbalance() >= least)
            {
                grouping.Take(best, grouping.Count);
                return;
            }

            least = Imbalance();
        }
    }

    private double Load(int station)
    {
        var sum = 0.0;
        foreach (var load in grouping.Loads(station))
            sum += load;
        return sum / attempt.Problem.Models;
    }

    private void Shift(int from, int to)
    {
        var jobs = grouping.Jobs(from);
        for (var k = jobs.Count - 1; k >= 0; k--)
        {
            var job = jobs[k];
            if (
                (Load(to) + times[job] <= ideal || (Load(from) > ideal && attempt.Dice.Chance(overflow)))
                && grouping.Allows(job, to)
            )
                grouping.Move(job, to);
        }
    }

    private void Exchange(int first, int second)
    {
        var ones = grouping.Jobs(first);
        var others = grouping.Jobs(second);
        var excess = Load(first) - Load(second);
        for (var i = ones.Count - 1; i >= 0; i--)
        {
            for (var k = others.Count - 1; k >= 0; k--)
            {
                var moved = times[ones[i]] - times[others[k]];
                if (Math.Abs(excess - (2 * moved)) <= Math.Abs(excess) && grouping.Swap(ones[i], others[k]))
                    excess -= 2 * moved;
            }
        }
    }
}
