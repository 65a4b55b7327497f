namespace Taktwise;

/// <summary>The rule of a property of <typeparamref name="T"/>: the line, a task, a position or a worker.</summary>
internal abstract class Rule<T>(string key) : Rule(key)
    where T : class
{
    public sealed override string? List =>
        typeof(T) == typeof(WorkTask) ? "tasks"
        : typeof(T) == typeof(StationSite) ? "stations"
        : typeof(T) == typeof(Worker) ? "workers"
        : null;

    public sealed override bool IsSet(Line line) =>
        line switch
        {
            T itself => IsSetOn(itself),
            { Tasks: IReadOnlyList<T> tasks } when typeof(T) == typeof(WorkTask) => tasks.Any(IsSetOn),
            _ when typeof(T) == typeof(Worker) => line.Workers.Cast<T>().Any(IsSetOn),
            _ => line.Stations.Cast<T>().Any(IsSetOn),
        };

    public abstract bool IsSetOn(T owner);

    /// <summary>Notes its faults in one task, position or worker, which has this index in its list.</summary>
    public virtual void Validate(Validation check, T owner, int index) { }

    /// <summary><paramref name="merged"/> with the value that serves all the models.</summary>
    public abstract T Merge(T merged, Merging<T> models);

    /// <summary>The value as text that is equal for equal values. Null or empty where there is none.</summary>
    public abstract string? Show(T owner);

    /// <summary>The rows that it adds to a comparison of scenarios.</summary>
    public virtual IEnumerable<(string Name, string? Value)> Inputs(T owner) => [(Title, Show(owner))];
}
