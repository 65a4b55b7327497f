using Taktwise.Methods.Construction;

namespace Taktwise.Methods.MixedModel;

/// <summary>
/// The thesis's GA: a gene is a job's station, and a child has one parent's first stations and the other's last.
/// </summary>
internal sealed class StationGa(PublishedRun attempt, IncumbentPlan incumbent)
{
    private readonly MethodProblem problem = attempt.Problem;
    private readonly Grouping grouping = new(attempt.Problem);
    private readonly ThesisMeasures quality = new(attempt.Problem);
    private readonly int[] latest = new int[attempt.Problem.Jobs];
    private readonly double lambda = attempt.Number("lambda"),
        leastLoad = attempt.Number("least-load") * attempt.Problem.Cycle;
    private readonly int tournament = attempt.Whole("tournament");

    public static void Search(PublishedRun attempt, IncumbentPlan incumbent) =>
        new StationGa(attempt, incumbent).Evolve();

    private void Evolve()
    {
        var population = FirstPopulation();
        if (population is null)
            return;
        var dice = attempt.Dice;
        var next = Array.ConvertAll(population, _ => new Individual(problem.Jobs));
        var mutation = attempt.Number("mutation");
        var parentStays = attempt.Number("parent-stays");
        var gain = attempt.Number("gain");
        var patience = attempt.Whole("patience");
        var mostMutated = Math.Max(1, (int)(attempt.Number("mutated-tasks") * problem.Jobs));
        var worst = population.Min(each => each.Fitness);
        var mark = population.Max(each => each.Fitness);
        var stalled = 0;
        for (var left = attempt.Whole("generations"); left > 0 && stalled++ < patience; left--)
        {
            var parent = population[0];
            var mate = population[0];
            var cut = 0;
            for (var k = 0; k < next.Length; k++)
            {
                if (incumbent.IsOver)
                    return;
                (parent, mate) = k % 2 == 0 ? (Winner(population), Winner(population)) : (mate, parent);
                cut = k % 2 == 0 ? 1 + dice.Below(Math.Min(parent.Stations, mate.Stations)) : cut;
                Cross(parent, mate, cut);
                if (!Reassign(next[k]) || (next[k].Fitness < worst && dice.Chance(parentStays)))
                    next[k].Copy(parent);
                if (dice.Chance(mutation))
                    Mutate(next[k], 1 + dice.Below(mostMutated));
            }

            next.MinBy(each => each.Fitness)!.Copy(population.MaxBy(each => each.Fitness)!);
            (population, next) = (next, population);
            worst = Math.Min(worst, population.Min(each => each.Fitness));
            if (population.Max(each => each.Fitness) is var best && best > mark + (gain * Math.Abs(mark)))
            {
                mark = best;
                stalled = 0;
            }
        }
    }

    private Individual[]? FirstPopulation()
    {
        var filler = new StationFiller(problem);
        var rules = StaticRules.Of(problem);
        var population = new Individual[attempt.Whole("population")];
        Chooser choose = candidates => StationFiller.Heaviest(candidates, rules[attempt.Dice.Below(rules.Length)]);
        var (k, failures) = (0, 0);
        while (k < population.Length)
        {
            if (filler.Build(choose))
            {
                grouping.Take(filler.Seats);
                Record(population[k++] = new(problem.Jobs));
            }
            else if (++failures > population.Length)
                return null;
            if (incumbent.IsOver)
                return null;
        }

        return population;
    }

    private Individual Winner(Individual[] population)
    {
        var winner = population[attempt.Dice.Below(population.Length)];
        for (var k = 1; k < tournament; k++)
            winner =
                population[attempt.Dice.Below(population.Length)] is var rival && rival.Fitness > winner.Fitness
                    ? rival
                    : winner;
        return winner;
    }

    private void Cross(Individual first, Individual second, int cut)
    {
        grouping.Clear(Math.Max(cut, second.Stations));
        for (var job = 0; job < problem.Jobs; job++)
        {
            if (first.Seats[job] < cut)
                grouping.Add(job, first.Seats[job]);
            else if (second.Seats[job] >= cut)
                grouping.Add(job, second.Seats[job]);
        }

        for (var station = 0; station < grouping.Count; station++)
        {
            if (grouping.MeanLoad(station) < leastLoad)
                grouping.Empty(station);
        }
    }

    private void Mutate(Individual individual, int jobs)
    {
        grouping.Take(individual.Seats);
        for (; jobs > 0; jobs--)
        {
            if (attempt.Dice.Below(problem.Jobs) is var job && grouping.Seats[job] >= 0)
                grouping.Remove(job);
        }

        Reassign(individual);
    }

    /// <summary>
    /// Gives each job without a station the first that will take it, or a new one. On failure the individual is left as
    /// it was.
    /// </summary>
    private bool Reassign(Individual into)
    {
        // A station that lost its long job lost its replicas too.
        for (var station = 0; station < grouping.Count; station++)
        {
            if (grouping.IsOverloaded(station))
                grouping.Empty(station);
        }

        grouping.DropEmptyStations();
        for (var k = problem.Jobs - 1; k >= 0; k--)
        {
            var job = problem.Order[k];
            latest[job] = grouping.Seats[job] >= 0 ? grouping.Seats[job] : grouping.Count;
            foreach (var other in problem.After[job])
                latest[job] = Math.Min(latest[job], latest[other]);
        }

        foreach (var job in problem.Order)
        {
            var earliest = grouping.Earliest(job);
            if (grouping.Seats[job] < earliest)
                Seat(job, earliest);
        }

        grouping.DropEmptyStations();
        for (var station = 0; station < grouping.Count; station++)
        {
            if (grouping.IsOverloaded(station))
                return false;
        }

        Record(into);
        return true;
    }

    private void Seat(int job, int earliest)
    {
        // A predecessor that opened a station beyond this job's has pushed it out.
        if (grouping.Seats[job] >= 0)
            grouping.Remove(job);
        var last = Math.Max(earliest, latest[job]);
        for (var station = earliest; station <= last && station < grouping.Count; station++)
        {
            if (grouping.HasRoom(job, station) && !grouping.Clashes(job, station))
            {
                grouping.Add(job, station);
                return;
            }
        }

        var opened = Math.Min(grouping.Count, last == earliest && problem.Before[job].Length > 0 ? last + 1 : last);
        grouping.Insert(opened);
        grouping.Add(job, opened);
        for (var other = 0; other < latest.Length; other++)
            latest[other] += latest[other] >= opened ? 1 : 0;
    }

    private void Record(Individual into)
    {
        grouping.Seats.CopyTo(into.Seats, 0);
        into.Stations = grouping.Count;
        into.Fitness = quality.Of(grouping).Fitness(lambda);
        if (incumbent.Wants(quality.Operators, into.Fitness))
            incumbent.Keep(new([.. into.Seats]), quality.Operators, into.Fitness);
    }

    private sealed class Individual(int jobs)
    {
        public int[] Seats { get; } = new int[jobs];

        public int Stations { get; set; }

        public double Fitness { get; set; }

        public void Copy(Individual other)
        {
            other.Seats.CopyTo(Seats, 0);
            Stations = other.Stations;
            Fitness = other.Fitness;
        }
    }
}
