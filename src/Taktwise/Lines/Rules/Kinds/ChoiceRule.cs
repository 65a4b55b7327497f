namespace Taktwise;

/// <summary>
/// A rule whose value is the index of one of some words, or null for its default. Merged models must agree on it.
/// </summary>
internal abstract class ChoiceRule<T>(string key) : Rule<T>(key)
    where T : class
{
    public abstract int? Of(T owner);

    public abstract T With(T owner, int? value);

    /// <summary>The words of the line file, in the order of the enumeration's members.</summary>
    public abstract string[] Words { get; }

    /// <summary>The word that a line file gets; none for the default.</summary>
    public string? Word(T owner) => Of(owner) is { } index ? Words[index] : null;

    /// <summary>The word that a workbook gets, and on which merged models must agree.</summary>
    public virtual string? Stated(T owner) => Word(owner);

    public override bool IsSetOn(T owner) => Of(owner) is not null;

    public override string? Show(T owner) => Stated(owner);

    public override T Merge(T merged, Merging<T> models) =>
        models.Agreed(this, Stated) is { } given ? With(merged, Of(given)) : merged;
}
