namespace Taktwise.Disassembly;

/// <summary>What to do if one step of a plan is the first to fail.</summary>
public sealed class Contingency
{
    internal Contingency(DisassemblyStep failed, Recovery decision)
    {
        Failed = failed;
        Decision = decision;
    }

    /// <summary>The step that fails.</summary>
    public DisassemblyStep Failed { get; }

    /// <summary>How to go on.</summary>
    public Recovery Decision { get; }
}
