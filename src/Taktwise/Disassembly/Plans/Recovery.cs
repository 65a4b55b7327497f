namespace Taktwise.Disassembly;

/// <summary>The decision after a failure.</summary>
public sealed class Recovery
{
    internal Recovery() { }

    /// <summary>What the continuation amounts to.</summary>
    public RecoveryAction Action { get; internal init; }

    /// <summary>The steps that remain, at the product's station and later ones.</summary>
    public DisassemblyPlan Plan { get; internal init; } = null!;

    /// <summary>Whether it is proved that no continuation is better.</summary>
    public bool IsProved { get; internal init; }

    /// <summary>Whether a hazardous part cannot be freed on this line, so that the product must be set aside.</summary>
    public bool HazardRemains { get; internal init; }
}
