namespace Taktwise;

/// <summary>The task time above which a station is replicated. It allows balances, so it is never blamed.</summary>
internal sealed class ReplicateAboveRule() : NumberRule<Line>("replicateAbove")
{
    public override string Title => "Replicate for tasks above";

    public override string Help => "A station with a longer task than this is replicated.";

    public override decimal? Of(Line owner) => owner.ReplicateAbove;

    public override Line With(Line owner, decimal? value) => owner with { ReplicateAbove = value };

    public override RuleField Field(Line line) =>
        new(
            Label,
            "A station with a longer task than this gets parallel copies, each with an operator. Usually the takt. "
                + "Straight and U lines only."
        )
        {
            Placeholder = "never",
            Edit = "Set the replication",
            Unit = line.TimeUnit,
            Most = Limits.Time,
        };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Of(line) is { } above ? [new(Title, Wording.ExactTime(line, above))] : [];

    public override string? Premise(Line line) =>
        Of(line) is { } above ? $"with replicas only for tasks longer than {Wording.ExactTime(line, above)}" : null;

    public override void Validate(Validation check)
    {
        var line = check.Line;
        if (line.ReplicateAbove is not { } above)
            return;
        if (line.IsSided)
        {
            check.Fault(
                FaultCode.WrongLayout,
                Key,
                $"Stations can be replicated only on straight and U lines. "
                    + $"{Remedies.Remove(Key)}, or change the layout."
            );
        }

        check.Report(Key, $"{new Term(Key)}", Validation.NumberFault(above, positive: true));
        foreach (var (index, task) in line.Tasks.Index())
        {
            if (above > 0 && task.LongestTime / Limits.Replicas > above)
            {
                check.Fault(
                    FaultCode.TooLarge,
                    "time",
                    $"Task {task.Id:task} would need more than {Limits.Shown(Limits.Replicas)} replicas. "
                        + $"Check its time, or raise replicateAbove.",
                    index
                );
            }
        }
    }
}
