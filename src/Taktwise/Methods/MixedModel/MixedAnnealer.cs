using Taktwise.Methods.Construction;
using Taktwise.Search;

namespace Taktwise.Methods.MixedModel;

/// <summary>The thesis's annealing schedule, its swaps and transfers, and its taboo list.</summary>
/// <param name="attempt">Has the schedule's parameters.</param>
/// <param name="grouping">The balance, which is changed in place.</param>
/// <param name="accepts">Whether the balance is still allowed after a move between these two stations.</param>
internal sealed class MixedAnnealer(PublishedRun attempt, Grouping grouping, Func<int, int, bool> accepts)
{
    private readonly ulong[] taboo = new ulong[attempt.Whole("taboo")];
    private readonly int attempts = attempt.Whole("attempts");
    private (int Job, int From, int Other, int To) move;
    private ulong hash;
    private int oldest;

    public static IEnumerable<double> Temperatures(double first, double cooling, double freezing)
    {
        for (var temperature = first; temperature >= freezing; temperature *= cooling)
            yield return temperature;
    }

    public static double Acceptance(double worsening, double temperature) => Math.Exp(-worsening / temperature);

    /// <param name="guided">Tries one move, and says whether it was made.</param>
    /// <param name="random">The same, for when the guided moves keep failing.</param>
    /// <param name="cost">Measures, in percentage points, each balance that is visited.</param>
    /// <param name="isOver">Ends the search early.</param>
    public void Anneal(Func<bool> guided, Func<bool> random, Func<double> cost, Func<bool> isOver)
    {
        var now = cost();
        var cold = 0;
        var length = (int)Math.Ceiling(attempt.Number("phi") * attempt.Problem.Jobs);
        foreach (
            var temperature in Temperatures(
                attempt.Number("temperature"),
                attempt.Number("cooling"),
                attempt.Number("freezing")
            )
        )
        {
            var rejected = 0;
            for (var k = 0; k < length; k++)
            {
                if (isOver())
                    return;
                if (!Repeat(guided) && !Repeat(random))
                    rejected++;
                else if (cost() is var next && attempt.Dice.Chance(Acceptance(next - now, temperature)))
                {
                    now = next;
                    Remember();
                }
                else
                {
                    rejected++;
                    Undo();
                }
            }

            cold = rejected >= attempt.Number("rejections") * length ? cold + 1 : 0;
            if (cold >= attempt.Whole("cold-levels"))
                return;
        }
    }

    /// <summary>A transfer with this chance, else a swap, of random jobs.</summary>
    public bool RandomMove(double transfers) =>
        attempt.Dice.Chance(transfers) ? Transfer(RandomJob()) : Swap(RandomJob(), RandomJob());

    public int RandomJob() => attempt.Dice.Below(attempt.Problem.Jobs);

    /// <summary>To any station that precedence allows.</summary>
    public bool Transfer(int job)
    {
        var earliest = grouping.Earliest(job);
        return Transfer(job, earliest + attempt.Dice.Below(grouping.Latest(job) - earliest + 1));
    }

    public bool Transfer(int job, int to)
    {
        move = (job, grouping.Seats[job], -1, to);
        if (move.From == to || grouping.Jobs(to).Count == 0 || !grouping.Allows(job, to))
            return false;
        grouping.Move(job, to);
        return Check();
    }

    public bool Swap(int job, int other)
    {
        move = (job, grouping.Seats[job], other, grouping.Seats[other]);
        return grouping.Swap(job, other) && Check();
    }

    private static ulong Key(int job, int station) => job < 0 ? 0 : SplitMix.Mix(((ulong)job << 32) + (ulong)station);

    private ulong HashAfterMove() =>
        hash
        ^ Key(move.Job, move.From)
        ^ Key(move.Job, move.To)
        ^ Key(move.Other, move.From)
        ^ Key(move.Other, move.To);

    private bool Repeat(Func<bool> tryMove)
    {
        for (var k = 0; k < attempts; k++)
        {
            if (tryMove())
                return true;
        }

        return false;
    }

    private bool Check()
    {
        if (accepts(move.From, move.To) && Array.IndexOf(taboo, HashAfterMove()) < 0)
            return true;
        Undo();
        return false;
    }

    private void Remember()
    {
        if (taboo.Length > 0)
            taboo[oldest = (oldest + 1) % taboo.Length] = hash;
        hash = HashAfterMove();
    }

    private void Undo()
    {
        grouping.Move(move.Job, move.From);
        if (move.Other >= 0)
            grouping.Move(move.Other, move.To);
    }
}
