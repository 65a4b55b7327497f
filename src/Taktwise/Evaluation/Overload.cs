namespace Taktwise;

/// <summary>A model that needs longer than the cycle time at a station.</summary>
public sealed class Overload
{
    internal Overload(Station station, string model, decimal excess)
    {
        Station = station;
        Model = model;
        Excess = excess;
    }

    /// <summary>The station.</summary>
    public Station Station { get; }

    /// <summary>The model's id.</summary>
    public string Model { get; }

    /// <summary>The time beyond the cycle time.</summary>
    public decimal Excess { get; }
}
