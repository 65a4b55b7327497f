namespace Taktwise.Search;

/// <summary>
/// Keeps an exact search going from each end of the line, on the next target or on a bold one near the bound.
/// </summary>
internal sealed class ProofActivity(Goal goal, bool isBold, MemoryPlan memory) : Activity
{
    private readonly Lock gate = new();
    private readonly List<ExactSearch> searches = [];
    private Target? target;
    private int turn;

    public override double Share => (isBold ? 0.4 : 2) * (goal.Problem.IsLarge ? 0.05 : 1);

    public override bool IsShared => true;

    public override long Work()
    {
        if (Choose() is not var (asked, search))
            return 0;
        var steps = search.Advance(Slice);
        if (search.HasRefuted)
            goal.Refute(asked);
        return steps;
    }

    private (Target, ExactSearch)? Choose()
    {
        lock (gate)
        {
            // Leave the first balance to the beams, which find a far better one.
            if (goal.Run.Standing.Best is null && ++turn < 8 + (goal.Problem.Count / 100))
                return null;
            if (target is null || goal.IsSettled(target) || (isBold && target == goal.Next))
                Begin(isBold ? goal.Bold() : goal.Next);
            Drop(search => search.HasStopped);
            if (searches.Count == 0)
                return null;

            // The end with fewer open states is the likelier to finish, but the other one narrows its choices.
            var easier = searches[0].Open <= searches[^1].Open ? 0 : searches.Count - 1;
            var chosen = searches[++turn % 4 == 0 ? searches.Count - 1 - easier : easier];
            chosen.MostBytes =
                memory.ForProof(isBold) * (chosen == searches[easier] ? 3 : 1) / (searches.Count == 1 ? 3 : 4);
            return (target!, chosen);
        }
    }

    private void Begin(Target? next)
    {
        Drop(_ => true);
        target = next;
        if (next is null)
            return;
        searches.Add(new ExactSearch(goal.Run, next, reversed: false));
        if (goal.Problem is { IsReversible: true, IsU: false })
            searches.Add(new ExactSearch(goal.Run, next, reversed: true));
    }

    private void Drop(Predicate<ExactSearch> isDone)
    {
        if (!searches.Exists(isDone))
            return;
        var bytes = searches.FindAll(isDone).Sum(search => search.Bytes);
        searches.RemoveAll(isDone);
        memory.Release(bytes);
    }
}
