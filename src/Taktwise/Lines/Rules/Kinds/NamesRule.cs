namespace Taktwise;

/// <summary>A rule whose value is a list of names or ids. Merging keeps those of every model.</summary>
internal abstract class NamesRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract IReadOnlyList<string> Of(T owner);

    public abstract T With(T owner, IReadOnlyList<string> value);

    public override bool IsSetOn(T owner) => Of(owner).Count > 0;

    public override string? Show(T owner) => Shown.Set(Of(owner));

    public override T Merge(T merged, Merging<T> models) => With(merged, [.. models.All.SelectMany(Of).Distinct()]);
}
