namespace Taktwise.Methods;

/// <summary>Something that a line may have and a method may lack, named by its line-file key.</summary>
internal sealed record LineRule(string Name, Func<Line, bool> IsOn)
{
    public static LineRule Models { get; } = new("models", line => line.Models.Count > 1);

    public static LineRule Replicas { get; } = new("replicateAbove", line => line.ReplicateAbove is not null);

    public static LineRule Together { get; } = new("together", line => line.Together.Count > 0);

    public static LineRule Apart { get; } = new("apart", line => line.Apart.Count > 0);

    public static LineRule Sites { get; } = new("stations (equipment, speed)", line => line.Stations.Count > 0);

    public static LineRule Synchronous { get; } = new("synchronous", line => line.Synchronous.Count > 0);

    public static LineRule Preferences { get; } = new("preferTogether", line => line.PreferTogether.Count > 0);

    public static LineRule[] All { get; } =
    [
        Models, Replicas, Together, Apart, Sites, Synchronous, Preferences,
        new("capacity average", line => line.Capacity == CapacityRule.Average && line.Models.Count > 1),
        new("a task's allowed stations", line => line.Tasks.Any(task => task.Stations.Count > 0)),
        new("attendedTime", line => line.Tasks.Any(task => task.AttendedTime is not null)),
        new("maxEquipmentKinds", line => line.MaxEquipmentKinds is not null),
        new("limits", line => line.Limits.Count > 0),
        new("confidence", line => line.Confidence is not null),
        new("fewer operators than listed stations", line => line.Operators < line.Stations.Count),
        new("a synchronous task that is also in another pair or a together group", HasTangledPairs),
    ];

    private static bool HasTangledPairs(Line line)
    {
        var taken = line.Together.SelectMany(group => group).ToHashSet();
        return !line.Synchronous.SelectMany(pair => pair).All(taken.Add);
    }
}
