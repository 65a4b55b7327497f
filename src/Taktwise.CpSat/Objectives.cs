using System.Numerics;
using Google.OrTools.Sat;

namespace Taktwise.CpSat;

/// <summary>Gives a model the line's objective, as a whole number to minimise.</summary>
internal static class Objectives
{
    /// <summary>Returns what turns a lower limit on that number into one on the line's objective.</summary>
    public static Func<long, Fraction> Add(LineModel model, ModelScope scope) =>
        scope.Line.Goal switch
        {
            Objective.Operators => Operators(model, scope),
            Objective.Cycle => Cycle(model, scope),
            _ => Smooth(model, scope),
        };

    private static Func<long, Fraction> Operators(LineModel model, ModelScope scope)
    {
        model.Sat.Add(model.Operators >= Math.Max(scope.Ticks.FewestOperators(), (long)scope.Known.Bound.Ceiling()));
        model.Sat.Minimize(model.Operators);
        return count => count;
    }

    // Where speeds have no small common multiple, the number rounds the cycle time down. That keeps every bound true,
    // and the next model, whose capacities shut out this one's best balance exactly, closes what gap is left.
    private static Func<long, Fraction> Cycle(LineModel model, ModelScope scope)
    {
        var ticks = scope.Ticks;
        var paces = model
            .Posts.SelectMany(post =>
                post.Peaks.SelectMany(
                    _ => post.Sizes,
                    (peak, size) => (Pace: post.Speed * size.Replicas * peak.Times.Pace, peak.Times.Total)
                )
            )
            .Append((Pace: ticks.Fastest, ticks.Least.Total))
            .Distinct()
            .ToList();
        var finest = paces.Min(each => (each.Pace * (ScaledTimes.Largest / (each.Total + 1))).Floor());
        if (finest.IsZero)
            throw ScaledTimes.TooFine("times and speeds");
        var fineEnough = 1_000_000 * ticks.OfKinds.Append(ticks.Least).Max(times => times.Pace.Ceiling());
        var parts = new Fraction(
            BigInteger.Min(
                ScaledTimes.CommonMultiple(paces.Select(each => each.Pace.Numerator)),
                BigInteger.Min(finest, fineEnough)
            ),
            1
        );
        long PerTick(Fraction pace) => (long)(parts / pace).Floor();

        var evenShare = parts * ticks.Work / ticks.Fastest / scope.Operators;
        var least = (long)Fraction.Max(evenShare, scope.Known.Bound * parts / ticks.Length).Floor();
        var most = paces.Max(each => each.Total * PerTick(each.Pace));
        var cycle = model.Sat.NewIntVar(least, Math.Max(least, most), "");
        foreach (var post in model.Posts)
        {
            foreach (var (times, peak) in post.Peaks)
            {
                var pace = post.Speed * times.Pace;
                model.Sat.Add(cycle >= peak * PerTick(pace * post.Sizes[0].Replicas));
                foreach (var (replicas, holds) in post.Sizes.Skip(1))
                    model.Sat.Add(cycle >= peak * PerTick(pace * replicas)).OnlyEnforceIf(holds);
            }
        }

        foreach (var finish in model.Timetable?.Finishes ?? [])
            model.Sat.Add(cycle >= finish * PerTick(ticks.Fastest));
        model.Sat.Minimize(cycle);
        return count => ticks.Length * count / parts;
    }

    // The number is the sum over the operators of (load - level) squared, times a multiple of the replica counts.
    // At one speed the mean load is fixed, so the index rises with it.
    private static Func<long, Fraction> Smooth(LineModel model, ModelScope scope)
    {
        var ticks = scope.Ticks;
        var sat = model.Sat;
        var operators = scope.Line.PileCount!.Value;
        if (scope.Line.Stations.DistinctBy(site => site.Speed).Count() > 1)
            throw new LineException(
                FaultCode.UnsupportedRule,
                $"The cp-sat method cannot smooth a line whose stations differ in speed. Use the auto method."
            );
        var exact = scope.Line.Tasks.Select((_, task) => MeanTime(ticks.Index, task)).ToArray();
        var work = ScaledTimes.Divide(exact, ScaledTimes.CommonDivisor(exact), "times and demands");
        var total = work.Sum();
        var level = (total + (operators / 2)) / operators;
        var sizes = scope.Line.MaxReplicas is { } most
            ? Enumerable.Range(1, Math.Min(most, operators))
            : ticks.Replicas;
        var exactMultiple = ScaledTimes.CommonMultiple(sizes.Select(replicas => (BigInteger)replicas));
        if (exactMultiple * total * total * (model.Posts.Count + 8) > ScaledTimes.Largest)
            throw ScaledTimes.TooFine("squared loads");
        var multiple = (long)exactMultiple;

        var sum = LinearExpr.NewBuilder().Add((operators - model.Operators) * (level * level * multiple));
        foreach (var post in model.Posts)
        {
            var load = LinearExpr.NewBuilder();
            foreach (var (replicas, holds) in post.Sizes.Where(size => size.Replicas <= operators))
            {
                var even = level * replicas;
                IntVar gap = sat.NewIntVar(-even, Math.Max(0, total - even), ""),
                    square = sat.NewIntVar(0, Math.Max(total * total, even * even), "");
                sat.Add(gap == 0).OnlyEnforceIf(holds.Not());
                sat.AddMultiplicationEquality(square, gap, gap);

                // True of whole numbers, and what proves a split that is as even as they allow.
                sat.Add(square >= gap);
                sat.Add(square >= -gap);
                load.Add(gap + (holds * even));
                sum.AddTerm(square, multiple / replicas);
            }

            sat.Add(load == post.Load(work));
        }

        if (scope.Known.Best is { } best)
            sat.Add(sum < SumOf(best.Assignment));
        sat.Minimize(sum);
        return count =>
        {
            var mean = new Fraction(total, operators);
            var spread = new Fraction(count, multiple) - ((mean - level) * (mean - level) * operators);
            return spread <= 0 ? 0 : (decimal)Math.Sqrt((spread / mean / mean).ToDouble());
        };

        long SumOf(Assignment assignment) =>
            (level * level * multiple * operators)
            + assignment
                .Stations.Where(station => station.Tasks.Count > 0)
                .Sum(station =>
                {
                    var replicas = new Workload(ticks.Index, station).Replicas;
                    var gap = station.Tasks.Sum(entry => work[entry.Task]) - (level * replicas);
                    return (gap * gap * (multiple / replicas)) - (level * level * multiple * replicas);
                });
    }

    /// <exception cref="LineException">The time depends on who does the task, so no mean load is fixed.</exception>
    private static BigInteger MeanTime(LineIndex index, int task)
    {
        var staff = index.Workforce;
        var times = staff
            .Able(task)
            .DefaultIfEmpty(Workforce.Anyone)
            .Select(worker => index.Weighted(staff.Busy(worker, task)) * staff.Factor(worker, task));
        return times.Distinct().ToList() is [var only]
            ? only
            : throw new LineException(
                FaultCode.UnsupportedRule,
                $"The cp-sat method cannot smooth a line whose workers differ in pace or times. Use the auto method."
            );
    }
}
