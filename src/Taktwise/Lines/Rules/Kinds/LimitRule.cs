namespace Taktwise;

/// <summary>
/// A positive number of the line that binds every station when it is given, and that an infeasible line may blame.
/// </summary>
internal abstract class LimitRule(string key) : NumberRule<Line>(key)
{
    public abstract override string Title { get; }

    public abstract override string Help { get; }

    protected virtual ClauseReach Reach => ClauseReach.EveryStation;

    public override void Validate(Validation check)
    {
        var most = IsWhole ? int.MaxValue : Limits.Time;
        check.Report(Key, $"{Key}", Validation.NumberFault(Of(check.Line), positive: true, most));
    }

    public override IEnumerable<RuleFact> Facts(Line line) => Show(line) is { } value ? [new(Title, value)] : [];

    public override IEnumerable<Clause> Clauses(Line line) =>
        Of(line) is { } value ? [new(this, 0, Reach, ClauseText(value))] : [];

    public override Line Relax(Line line, Func<int, bool> keeps) => keeps(0) ? line : With(line, null);

    /// <summary>The rule as part of a sentence: "a station has at most 2 kinds of equipment".</summary>
    protected abstract string ClauseText(decimal value);
}
