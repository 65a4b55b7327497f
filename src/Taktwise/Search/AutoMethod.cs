namespace Taktwise.Search;

/// <summary>The built-in method: the engine on the main objective, and then polishing.</summary>
/// <param name="prover">Runs beside the engine on small lines whose rules the engine is slow to prove.</param>
internal sealed class AutoMethod(Method? prover) : Method
{
    private const long StepsToExplain = 10_000_000;
    private static readonly TimeSpan MostPolishTime = TimeSpan.FromSeconds(2);

    public override string Name => "auto";

    internal override void Search(Run run) => Crew.OnDeepStack(() =>
    {
        var limit = run.Options.TimeLimit;
        var engine = new Engine(run) { Prover = prover, OwesBalance = true };
        if (!run.Options.Polish)
        {
            engine.Search(_ => false);
            return;
        }

        // The time kept for polishing is only kept once there is something to polish.
        var polishFrom = limit - (limit / 10 < MostPolishTime ? limit / 10 : MostPolishTime);
        var isPolished = false;
        void Polish()
        {
            if (!isPolished && run.Standing.Best is not null)
                new Polisher(run).Polish();
            isPolished = true;
        }

        engine.Search(_ => !isPolished && run.Elapsed >= polishFrom && run.Standing.Best is not null, interlude: Polish);
        Polish();
    });

    internal override void FindAny(Run run) =>
        Crew.OnDeepStack(() => new Engine(run).Search(steps => steps > StepsToExplain || run.Standing.Best is not null));
}
