namespace Taktwise;

/// <summary>A rule whose value is one text. Merged models must agree on it.</summary>
internal abstract class TextRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract string? Of(T owner);

    public abstract T With(T owner, string? value);

    public override bool IsSetOn(T owner) => Of(owner) is not null;

    public override string? Show(T owner) => Of(owner);

    public override T Merge(T merged, Merging<T> models) =>
        models.Agreed(this, Of) is { } given ? With(merged, Of(given)) : merged;
}
