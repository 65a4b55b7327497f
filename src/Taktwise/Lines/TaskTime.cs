namespace Taktwise;

/// <summary>A task's time: one number for all models, or one for each.</summary>
public readonly record struct TaskTime
{
    private readonly decimal all;

    /// <summary>The same time for every model.</summary>
    public TaskTime(decimal time) => all = time;

    /// <summary>A time for each model id. A model left out takes 0.</summary>
    public TaskTime(IReadOnlyDictionary<string, decimal> perModel) => PerModel = perModel;

    /// <summary>The times by model id, or null when one time serves all models.</summary>
    public IReadOnlyDictionary<string, decimal>? PerModel { get; }

    /// <summary>The longest time over the models.</summary>
    public decimal Longest =>
        PerModel is null ? all
        : PerModel.Count == 0 ? 0
        : PerModel.Values.Max();

    /// <summary>The same time for every model.</summary>
    public static implicit operator TaskTime(decimal time) => new(time);

    /// <summary>The time for one model.</summary>
    public decimal For(string model) => PerModel is null ? all : PerModel.GetValueOrDefault(model);
}
