namespace Taktwise;

/// <summary>A rule whose value is a number for each of some names.</summary>
internal abstract class AmountsRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract IReadOnlyDictionary<string, decimal> Of(T owner);

    public abstract T With(T owner, IReadOnlyDictionary<string, decimal> value);

    public override bool IsSetOn(T owner) => Of(owner).Count > 0;

    public override string? Show(T owner) => Shown.Amounts(Of(owner));

    /// <summary>Every name that a model gives, with the number on which those that give it must agree.</summary>
    protected Dictionary<string, decimal> Agreed(Merging<T> models, Func<string, Sentence> what)
    {
        var amounts = new Dictionary<string, decimal>();
        foreach (var name in models.All.SelectMany(owner => Of(owner).Keys).Distinct())
        {
            string? Amount(T owner) => Of(owner).TryGetValue(name, out var amount) ? Wording.Exact(amount) : null;
            amounts[name] = Of(models.Agreed(what(name), Amount)!)[name];
        }

        return amounts;
    }
}
