namespace Taktwise;

/// <summary>The most replicas that the solver may give a station. It allows balances, so it is never blamed.</summary>
internal sealed class MaxReplicasRule() : NumberRule<Line>("maxReplicas")
{
    public override string Title => "Parallel stations at most";

    public override string Help => "The solver may give any station up to this many copies, each with an operator.";

    public override bool IsWhole => true;

    public override decimal? Of(Line owner) => owner.MaxReplicas;

    public override Line With(Line owner, decimal? value) => owner with { MaxReplicas = (int?)value };

    public override bool Binds(Line line) => line.MaxReplicas > 1;

    public override RuleField Field(Line line) =>
        new(Title, $"{Help} Straight and U lines only.")
        {
            Placeholder = "1",
            Least = 1,
            Most = Limits.ChosenReplicas,
        };

    public override IEnumerable<RuleFact> Facts(Line line) => Show(line) is { } most ? [new(Title, most)] : [];

    public override string? Premise(Line line) =>
        Binds(line) ? $"with at most {line.MaxReplicas} replicas of a station" : null;

    public override void Validate(Validation check)
    {
        var line = check.Line;
        if (line.MaxReplicas is not { } most)
            return;
        if (most is < 1 or > Limits.ChosenReplicas)
        {
            check.Fault(
                FaultCode.OutOfRange,
                Key,
                $"{new Term(Key)} is {most:given}. It must be from 1 to {Limits.Shown(Limits.ChosenReplicas)}."
            );
        }
        else if (line.ReplicateAbove is not null)
        {
            check.Fault(
                FaultCode.Contradiction,
                Key,
                $"{new Term(Key)} and {new Term("replicateAbove")} both decide a station's replicas. Keep one."
            );
        }
        else if (line.IsSided && most > 1)
        {
            check.Fault(
                FaultCode.WrongLayout,
                Key,
                $"Stations can be replicated only on straight and U lines. "
                    + $"{Remedies.Remove(Key)}, or change the layout."
            );
        }
    }
}
