using TaskGroups = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>;

namespace Taktwise;

/// <summary>Pairs of tasks that start at once, facing each other.</summary>
internal sealed class SynchronousRule() : GroupRule("synchronous")
{
    public override string Help => "A pair starts at the same instant, at one position, on different sides.";

    public override bool IsOfPairs => true;

    public override TaskGroups Of(Line line) => line.Synchronous;

    public override Line With(Line line, TaskGroups groups) => line with { Synchronous = groups };

    public override IEnumerable<RuleFact> Facts(Line line) => Counted("Synchronous pairs", Of(line).Count);

    public override IEnumerable<Clause> Clauses(Line line) => ClausesThat(line, "start together on different sides");

    public override bool IsOffered(Line line) => line.IsSided || IsSet(line);

    public override void Validate(Validation check)
    {
        if (!check.Line.IsSided && IsSet(check.Line))
        {
            check.Fault(
                FaultCode.WrongLayout,
                Key,
                $"Synchronous tasks need different sides. "
                    + $"Use the two-sided or multi-sided layout, or remove the pairs."
            );
        }

        base.Validate(check);
    }
}
