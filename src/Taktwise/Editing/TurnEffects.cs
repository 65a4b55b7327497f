using Taktwise.Planning;

namespace Taktwise.Editing;

/// <summary>How much longer a station would need after a change, and whether that breaks a further rule.</summary>
internal readonly record struct TurnEffect(decimal Longer, bool Breaks);

/// <summary>What a task's turn is worth to its station. Each part is null where the change cannot be made.</summary>
/// <param name="Earlier">Of doing it one turn earlier.</param>
/// <param name="Later">Of doing it one turn later.</param>
/// <param name="LongerWithout">Of taking it away: above 0 if its neighbours have a long set-up between them.</param>
internal sealed record TurnEffects(TurnEffect? Earlier, TurnEffect? Later, decimal? LongerWithout)
{
    public static TurnEffects None { get; } = new(null, null, null);

    /// <summary>Whether the working order can change the time that a station needs.</summary>
    public static bool Matter(Line line) => line.IsSided || line.HasChangeovers;

    public static TurnEffects Of(Balance balance, string task)
    {
        var own = balance.Stations.FirstOrDefault(station => station.Tasks.Any(placed => placed.Task.Id == task));
        if (own is null || !Matter(balance.Line))
            return None;
        var judge = new MoveJudge(balance);
        TurnEffect? Effect(TaskPlace[]? places)
        {
            if (places is null)
                return null;
            var changed = judge.Measure(places);
            var station = changed.Stations.First(each => Destination.Of(each) == Destination.Of(own));
            return new(station.CycleTime - own.CycleTime, !changed.Breaches.All(judge.Broken.Contains));
        }

        return new(
            Effect(Rearranging.Swap(balance, task, -1)),
            Effect(Rearranging.Swap(balance, task, 1)),
            Effect(own.Tasks.Count > 1 ? Crews.Without(balance, task) : null)?.Longer
        );
    }
}
