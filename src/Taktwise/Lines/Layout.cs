namespace Taktwise;

/// <summary>The shape of a line.</summary>
public enum Layout
{
    /// <summary>One station after another.</summary>
    Straight,

    /// <summary>The product passes each station twice: on its front leg and on its back leg.</summary>
    U,

    /// <summary>A left and a right station may work on the product at each position.</summary>
    TwoSided,

    /// <summary>Any number of named sides may work on the product at each position.</summary>
    MultiSided,
}
