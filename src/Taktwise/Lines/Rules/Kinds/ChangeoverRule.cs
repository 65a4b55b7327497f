namespace Taktwise;

/// <summary>A number of the line from which set-up or walking times follow, together with what the tasks say.</summary>
internal abstract class ChangeoverRule(string key) : LimitRule(key)
{
    /// <summary>Whether any task gives it something to act on. If none does, it binds nothing.</summary>
    public abstract bool Applies(Line line);

    public override bool Binds(Line line) => IsSet(line) && Applies(line);

    public override RuleField Field(Line line) => new(Title, Help) { Placeholder = "none", Unit = line.TimeUnit };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Of(line) is { } value ? [new(Title, Words(line, value), Applies(line) ? null : "no task is affected")] : [];

    public override IEnumerable<Clause> Clauses(Line line) => Binds(line) ? base.Clauses(line) : [];

    protected virtual string Words(Line line, decimal value) => Wording.ExactTime(line, value);
}
