namespace Taktwise.Planning;

/// <summary>A placement of equipment, and what each product makes on it.</summary>
public sealed class EquipResult
{
    internal EquipResult() { }

    /// <summary>Optimal when it is proved that no placement gives more output.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The line, with the equipment at its stations if a placement was found.</summary>
    public Line Line { get; internal init; } = null!;

    /// <summary>The time over which units are counted.</summary>
    public decimal Period { get; internal init; }

    /// <summary>The products in the order of the line's models; empty if no placement was found.</summary>
    public IReadOnlyList<ProductOutput> Products { get; internal init; } = [];

    /// <summary>The demand-weighted mean of the products' units per period.</summary>
    public double? Output { get; internal init; }

    /// <summary>Why there is no placement.</summary>
    public string? Reason { get; internal init; }
}

/// <summary>One product, balanced by itself on the placed equipment.</summary>
public sealed class ProductOutput
{
    internal ProductOutput(Model model, SolveResult result, double units, double ideal)
    {
        Model = model;
        Result = result;
        Units = units;
        Ideal = ideal;
    }

    /// <summary>The product. Its id is empty on a line without models.</summary>
    public Model Model { get; }

    /// <summary>Its balance.</summary>
    public SolveResult Result { get; }

    /// <summary>The whole units that it makes in a period.</summary>
    public double Units { get; }

    /// <summary>
    /// The units if no operator were ever idle: the period times their total speed, over the work.
    /// On a line with workers, each task counts at the time of the fastest who can do it.
    /// </summary>
    public double Ideal { get; }
}
