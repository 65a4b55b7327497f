using Taktwise.Methods.Construction;

namespace Taktwise.Methods.EquipmentAndSpeed;

/// <summary>
/// A gene is a job's station. Broken precedence and missing equipment lower an individual's grade, but do not kill it.
/// </summary>
internal sealed class PenaltyGa
{
    private readonly PublishedRun attempt;
    private readonly Sites sites;
    private readonly long[] loads;
    private readonly double logPrecedence,
        logEquipment;
    private double shortest = double.MaxValue;

    public PenaltyGa(PublishedRun attempt)
    {
        this.attempt = attempt;
        sites = new(attempt.Problem);
        loads = new long[sites.Count];
        logPrecedence = Math.Log(1 - attempt.Number("precedence-penalty"));
        logEquipment = Math.Log(1 - attempt.Number("equipment-penalty"));
    }

    public void Search()
    {
        var dice = attempt.Dice;
        var problem = attempt.Problem;
        var size = attempt.Whole("population");
        var mutation = attempt.Number("mutation");
        int[][] everyone = [.. Enumerable.Range(0, 2 * size).Select(_ => problem.Each(_ => dice.Below(sites.Count)))];
        var keys = new double[everyone.Length];
        for (var left = attempt.Whole("generations"); left > 0 && !attempt.IsOver; left--)
        {
            dice.Shuffle(everyone.AsSpan(0, size));
            for (var k = 0; k < size; k += 2)
            {
                var first = everyone[k];
                var second = everyone[(k + 1) % size];
                var cut = dice.Below(problem.Jobs);
                RandomChoices.Cross(first, second, cut, everyone[size + k]);
                if (k + 1 < size)
                    RandomChoices.Cross(second, first, cut, everyone[size + k + 1]);
            }

            for (var k = 0; k < everyone.Length; k++)
            {
                if (dice.Chance(mutation))
                    everyone[k][dice.Below(problem.Jobs)] = dice.Below(sites.Count);
                keys[k] = dice.RouletteKey(LogGrade(everyone[k]));
            }

            Array.Sort(keys, everyone);
        }
    }

    // Logarithms, because a random individual breaks so many rules that its grade would round to 0.
    private double LogGrade(int[] seats)
    {
        var problem = attempt.Problem;
        var disorder = 0;
        var unequipped = 0;
        var cycle = 1e-9;
        Array.Clear(loads);
        for (var job = 0; job < seats.Length; job++)
        {
            loads[seats[job]] += problem.Longest[job];
            unequipped += sites.CanDo(seats[job], job) ? 0 : 1;
            foreach (var other in problem.Before[job])
                disorder += seats[other] > seats[job] ? 1 : 0;
        }

        for (var position = 0; position < loads.Length; position++)
            cycle = Math.Max(cycle, loads[position] / sites.Speeds[position]);
        if (disorder + unequipped == 0 && cycle < shortest)
        {
            shortest = cycle;
            attempt.Offer(new([.. seats]));
        }

        return (disorder * logPrecedence) + (unequipped * logEquipment) - Math.Log(cycle);
    }
}
