namespace Taktwise;

/// <summary>A rule whose value is one number, or null when it is absent. Merged models must agree on it.</summary>
internal abstract class NumberRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract decimal? Of(T owner);

    public abstract T With(T owner, decimal? value);

    /// <summary>Whether only whole numbers are read and typed.</summary>
    public virtual bool IsWhole => false;

    /// <summary>The value that files get.</summary>
    public virtual decimal? Written(T owner) => Of(owner);

    /// <summary>Its field among the workbench's rules for each station.</summary>
    public virtual RuleField Field(Line line) => new(Title, Help);

    public override bool IsSetOn(T owner) => Of(owner) is not null;

    public override string? Show(T owner) => Shown.Number(Of(owner));

    public override T Merge(T merged, Merging<T> models) =>
        models.Agreed(this, owner => Shown.Number(Written(owner))) is { } given ? With(merged, Of(given)) : merged;
}
