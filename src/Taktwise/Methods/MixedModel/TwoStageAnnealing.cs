using Taktwise.Methods.Construction;

namespace Taktwise.Methods.MixedModel;

/// <summary>From a positional-weight balance, anneals first for the fewest operators and then for even idle times.</summary>
internal sealed class TwoStageAnnealing(Attempt attempt, Keeper keeper)
{
    private readonly Shop shop = attempt.Shop;
    private readonly Grouping grouping = new(attempt.Shop);
    private readonly Quality quality = new(attempt.Shop);

    public static void Search(Attempt attempt, Keeper keeper) => new TwoStageAnnealing(attempt, keeper).Anneal();

    private void Anneal()
    {
        var (filler, weights) = (new Filler(shop), Reach.Along(shop, shop.After).Weights(shop));
        if (!filler.Build(candidates => Filler.Heaviest(candidates, weights)))
            return;
        var (transfers, swaps) = (attempt.Number("transfers"), attempt.Number("swaps"));
        grouping.Take(filler.Seats);
        var first = new MixedAnnealer(attempt, grouping, Fit);
        first.Anneal(() => first.RandomMove(transfers), () => first.RandomMove(transfers), () => -100 * Visit().Efficiency, () => keeper.IsOver);

        // The second stage cannot change the operators, which are all that a trial cycle time asks about.
        if (!attempt.Polishes || attempt.Line.Goal != Objective.Operators)
            return;
        grouping.Take(keeper.Best!.Seats);
        grouping.DropEmptyStations();
        var second = new MixedAnnealer(attempt, grouping, (from, to) => Fit(from, to) && grouping.Operators() == keeper.Operators);
        second.Anneal(
            () => GuidedMove(second, attempt.Dice.Chance(swaps)), () => second.RandomMove(1 - swaps), () => 100 * (Visit().Between + quality.Within), () => keeper.IsOver);
    }

    private bool Fit(int from, int to) => !grouping.IsOverloaded(from) && !grouping.IsOverloaded(to);

    private Quality Visit()
    {
        var score = -quality.Of(grouping).Between - quality.Within;
        if (keeper.Wants(quality.Operators, score))
            keeper.Keep(new([.. grouping.Seats]), quality.Operators, score);
        return quality;
    }

    /// <summary>Section 4.3.2.1: gives a station more work on the model that is most idle there, or less on the one that is least.</summary>
    private bool GuidedMove(MixedAnnealer annealer, bool swaps)
    {
        var (station, model) = (attempt.Dice.Below(grouping.Count), 0);
        if (grouping.Jobs(station).Count == 0)
            return false;
        for (var m = 1; m < shop.Models; m++)
            model = Math.Abs(SpareIdle(station, m)) > Math.Abs(SpareIdle(station, model)) ? m : model;
        var sign = SpareIdle(station, model) > 0 ? 1 : -1;
        var (own, other) = (grouping.Jobs(station)[0], annealer.RandomJob());
        foreach (var job in grouping.Jobs(station))
            own = sign * shop.Time(job, model) < sign * shop.Time(own, model) ? job : own;
        if (swaps)
            return shop.Time(other, model) > 0 && sign * shop.Time(other, model) > sign * shop.Time(own, model) && annealer.Swap(own, other);
        if (sign < 0)
            return SpareIdle(grouping.Seats[other], model) > 0 && annealer.Transfer(own, grouping.Seats[other]);
        for (var m = 0; m < shop.Models; m++)
        {
            if (shop.Time(other, m) > shop.Time(other, model))
                return false;
        }

        return annealer.Transfer(other, station);
    }

    /// <summary>How far a model's weighted idle time lies above the station's mean.</summary>
    private double SpareIdle(int station, int model)
    {
        var room = grouping.Replicas(station) * shop.Cycle;
        return (shop.Shares[model] * (room - grouping.Loads(station)[model])) - ((room - grouping.MeanLoad(station)) / shop.Models);
    }
}
