namespace Taktwise;

/// <summary>One line, or one task, as each of several models has it.</summary>
internal sealed class Merging<T>(IReadOnlyList<(Model Model, T Version)> versions, List<LineError> errors)
    where T : class
{
    public IReadOnlyList<(Model Model, T Version)> Versions => versions;

    public IEnumerable<T> All => versions.Select(entry => entry.Version);

    /// <summary>The same merge, for a part of each version.</summary>
    public Merging<TPart> Of<TPart>(IReadOnlyList<(Model Model, TPart Version)> parts)
        where TPart : class => new(parts, errors);

    public T Merge(T blank, IEnumerable<Rule<T>> rules) =>
        rules.Aggregate(blank, (merged, rule) => rule.Merge(merged, this));

    public void Fault(FaultCode code, Sentence text) => errors.Add(new(code, text));

    /// <summary>
    /// A version that gives the rule's value, where those that give one must agree. Null if none does.
    /// </summary>
    public T? Agreed(Rule<T> rule, Func<T, string?> show)
    {
        var label = rule.Label.ToLowerInvariant();
        var what = versions[0].Version switch
        {
            WorkTask task => Sentence.Of($"the {label} of task {task.Id:task}"),
            Worker worker => Sentence.Of($"the {label} of worker {worker.Id:worker}"),
            _ => Sentence.Of($"{rule.Key:key}"),
        };
        return Agreed(what, show);
    }

    /// <inheritdoc cref="Agreed(Rule{T}, Func{T, string})"/>
    public T? Agreed(Sentence what, Func<T, string?> show)
    {
        var given = versions.Where(entry => show(entry.Version) is not null).ToList();
        if (given.DistinctBy(entry => show(entry.Version)).Count() > 1)
        {
            var each = string.Join("; ", given.Select(entry => $"{entry.Model.Id} has {show(entry.Version)}"));
            Fault(FaultCode.ModelsDisagree, $"The models disagree on {what}: {each}. Make them agree.");
        }

        return given.Count > 0 ? given[0].Version : null;
    }
}
