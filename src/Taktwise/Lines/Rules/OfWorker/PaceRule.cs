namespace Taktwise;

/// <summary>How fast a worker is, against the standard times.</summary>
internal sealed class PaceRule() : NumberRule<Worker>("pace")
{
    public const decimal Least = 0.01m;
    public const decimal Most = 100;

    public override string Help => "A task takes its time divided by this: 1.1 is a tenth faster. Empty is 1.";

    public override decimal? Of(Worker owner) => owner.Pace == 1 ? null : owner.Pace;

    public override Worker With(Worker owner, decimal? value) => owner with { Pace = value ?? 1 };

    public override string? Show(Worker owner) => IsSetOn(owner) ? $"pace {Wording.Exact(owner.Pace)}" : null;

    public override void Validate(Validation check, Worker owner, int index)
    {
        if (owner.Pace is < Least or > Most)
        {
            var mend = owner.Pace == 0 ? " For someone who is away, mark them absent." : "";
            check.WorkerFault(
                FaultCode.OutOfRange,
                Key,
                index,
                $"The pace of worker {owner.Id:worker} is {owner.Pace:given}. "
                    + $"It must be from {Least} to {Most}, where 1 is the standard time.{mend}"
            );
        }
        else if (Validation.NumberFault(owner.Pace) is { } fault)
        {
            check.WorkerFault(fault.Kind, Key, index, $"The pace of worker {owner.Id:worker} {fault.Text}");
        }
    }
}
