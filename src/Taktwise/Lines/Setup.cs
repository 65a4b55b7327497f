namespace Taktwise;

/// <summary>The time that an operator needs between two tasks of one station. It adds to any that is derived.</summary>
/// <param name="From">The id of the task that ends.</param>
/// <param name="To">The id of the task that begins.</param>
public sealed record Setup(string From, string To)
{
    /// <summary>When <see cref="To"/> comes straight after <see cref="From"/> on the same unit.</summary>
    public decimal Time { get; init; }

    /// <summary>When <see cref="From"/> is the station's last task, and <see cref="To"/> its first on the next unit.</summary>
    public decimal Back { get; init; }
}
