namespace Taktwise;

/// <summary>How a task counts in a lean analysis.</summary>
public enum WorkCategory
{
    /// <summary>Work that the customer pays for.</summary>
    ValueAdded,

    /// <summary>Work that is needed but adds no value.</summary>
    NonValueAdded,

    /// <summary>Work that could be removed.</summary>
    Waste,
}
