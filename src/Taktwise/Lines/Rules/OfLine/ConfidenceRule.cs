namespace Taktwise;

/// <summary>The probability with which each station must finish in time.</summary>
internal sealed class ConfidenceRule() : LimitRule("confidence")
{
    private const decimal Least = 0.5m;
    private const decimal Most = 0.999_999m;

    public override string Title => "Confidence";

    public override string Help =>
        "The probability, such as 0.95, with which each station must finish in time. It needs standard deviations.";

    public override decimal? Of(Line owner) => owner.Confidence;

    public override Line With(Line owner, decimal? value) => owner with { Confidence = value };

    public override RuleField Field(Line line) =>
        new(Label, "How sure each station must be to finish within the cycle, given the tasks' standard deviations.")
        {
            Placeholder = "none",
            Unit = "%",
            Scale = 100,
            Least = Least * 100,
            Most = Most * 100,
        };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Of(line) is { } confidence
            ? [new("Confidence that a station finishes in time", Wording.Percent(confidence))]
            : [];

    public override void Validate(Validation check)
    {
        var line = check.Line;
        if (line.Confidence is < Least or > Most)
        {
            check.Fault(
                FaultCode.OutOfRange,
                Key,
                $"The confidence is {line.Confidence:given}. It must be from {Least} to {Most}, such as 0.95."
            );
        }
        else if (line.Confidence is not null && !line.Tasks.Any(task => task.StandardDeviation > 0))
        {
            check.Fault(
                FaultCode.NoEffect,
                Key,
                $"A confidence needs task times that vary. "
                    + $"Give the tasks a standard deviation, or remove the confidence."
            );
        }
    }

    protected override string ClauseText(decimal value) =>
        $"each station finishes in time with a confidence of {Wording.Percent(value)}";
}
