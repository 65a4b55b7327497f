namespace Taktwise;

/// <summary>A rule whose value is a number for each of some names.</summary>
internal abstract class AmountsRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract IReadOnlyDictionary<string, decimal> Of(T owner);

    public abstract T With(T owner, IReadOnlyDictionary<string, decimal> value);

    public override bool IsSetOn(T owner) => Of(owner).Count > 0;

    public override string? Show(T owner) => Shown.Amounts(Of(owner));
}
