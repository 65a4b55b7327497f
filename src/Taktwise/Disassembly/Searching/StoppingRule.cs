namespace Taktwise.Disassembly;

/// <summary>How far a plan must go before it may stop.</summary>
internal enum StoppingRule
{
    Everything,
    HazardsAndDemand,
    Hazards,
}
