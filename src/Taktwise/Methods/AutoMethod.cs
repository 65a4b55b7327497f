using Taktwise.Search;

namespace Taktwise.Methods;

/// <summary>The built-in method: the engine on the main objective, and then polishing.</summary>
/// <param name="prover">Runs beside the engine on small lines whose rules the engine is slow to prove.</param>
internal sealed class AutoMethod(Method? prover) : Method
{
    private const long StepsToExplain = 10_000_000;
    private static readonly TimeSpan MostPolishTime = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan MostDeadEndTime = TimeSpan.FromSeconds(20);

    public override string Name => "auto";

    internal override void Search(Run run) =>
        SliceScheduler.OnDeepStack(() =>
        {
            var limit = run.Settings.TimeLimit;
            var engine = new Engine(run) { Prover = prover is null ? null : prover.Search, OwesBalance = true };

            // Time is kept for polishing only once there is a balance, and for the ways out only while there is none.
            var polishFrom = limit - (limit / 10 < MostPolishTime ? limit / 10 : MostPolishTime);
            var exploreFrom = limit - (limit / 6 < MostDeadEndTime ? limit / 6 : MostDeadEndTime);
            var isPolished = !run.Settings.Polish;
            Incumbent? polished = null;
            bool IsPolishDue() => !isPolished && run.Standing.Best is not null;
            bool IsDeadEnd() => run.Settings.Explains && run.DeadEnd is null && run.Standing.Best is null;
            void Interlude()
            {
                if (IsDeadEnd())
                    run.DeadEnd = WayOutSearch.Explore(run);
                else
                    Polish();
            }

            void Polish()
            {
                if (!IsPolishDue())
                    return;
                Polisher.Polish(run);
                isPolished = true;
                polished = run.Standing.Best;
            }

            engine.Search(
                _ => IsDeadEnd() ? run.Elapsed >= exploreFrom : IsPolishDue() && run.Elapsed >= polishFrom,
                Interlude
            );
            if (IsDeadEnd() && !run.Standing.IsInfeasible)
                Interlude();

            // The search may since have found a better balance, and proved it with time to spare.
            isPolished &= polished is null || ReferenceEquals(polished, run.Standing.Best);
            Polish();
        });

    internal override void FindAny(Run run) =>
        SliceScheduler.OnDeepStack(() =>
            new Engine(run).Search(steps => steps > StepsToExplain || run.Standing.Best is not null)
        );
}
