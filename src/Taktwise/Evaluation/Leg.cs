namespace Taktwise;

/// <summary>The two passes of the product by a station of a U line.</summary>
public enum Leg
{
    /// <summary>On the way out, in rising position.</summary>
    Front,

    /// <summary>On the way back, in falling position.</summary>
    Back,
}
