namespace Taktwise.Planning;

/// <summary>What one person may be given, when people share operations.</summary>
public sealed record StaffOptions
{
    /// <summary>The most operations. When absent, the line's <see cref="Line.MaxTasks"/>, or else 2.</summary>
    public int? MaxOperations { get; init; }

    /// <summary>
    /// The most machine types, which are the tasks' <see cref="WorkTask.Needs"/>.
    /// When absent, the line's <see cref="Line.MaxEquipmentKinds"/>, or else 2.
    /// </summary>
    public int? MaxMachineTypes { get; init; }

    /// <summary>
    /// How many places apart in the flow a person's operations may be: 1 is next to each other.
    /// When absent, twice the most operations.
    /// </summary>
    public int? Span { get; init; }
}
