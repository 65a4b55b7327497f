namespace Taktwise;

/// <summary>Which loads must fit the cycle time on a mixed-model line.</summary>
public enum CapacityRule
{
    /// <summary>Every model's, so that any launch order works.</summary>
    EveryModel,

    /// <summary>Only the demand-weighted mean. The balance reports where single models overload a station.</summary>
    Average,
}
