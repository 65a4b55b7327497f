namespace Taktwise;

/// <summary>The most people on the line.</summary>
internal sealed class OperatorsRule() : LimitRule("operators")
{
    public override string Title => "Operators at most";

    public override string Help => "The most people on the line. Give it to find the shortest cycle.";

    public override RuleForm Form => RuleForm.Demand;

    public override bool IsWhole => true;

    public override decimal? Of(Line owner) => owner.Operators;

    public override Line With(Line owner, decimal? value) => owner with { Operators = (int?)value };

    protected override ClauseReach Reach => ClauseReach.Headcount;

    public override void Validate(Validation check)
    {
        var operators = check.Line.Operators;
        var fault =
            operators > Limits.Operators
                ? new(
                    FaultCode.OutOfRange,
                    $"is {operators:given}. It can be at most {Limits.Shown(Limits.Operators)}."
                )
                : Validation.NumberFault(operators, positive: true);
        check.Report(Key, $"The number of operators", fault);
    }

    protected override string ClauseText(decimal value) =>
        $"the line has at most {Wording.Count((int)value, "operator")}";
}
