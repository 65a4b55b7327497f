namespace Taktwise;

/// <summary>A variant of the product.</summary>
/// <param name="Id">The text by which task times name the model.</param>
/// <param name="Demand">The units wanted, which weigh the model's loads.</param>
public sealed record Model(string Id, decimal Demand);
