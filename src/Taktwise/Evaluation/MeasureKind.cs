namespace Taktwise;

/// <summary>What a measure's value is, which decides its unit and its digits.</summary>
internal enum MeasureKind
{
    /// <summary>A whole number.</summary>
    Count,

    /// <summary>A time, in the line's unit.</summary>
    Time,

    /// <summary>Units per hour.</summary>
    Rate,

    /// <summary>A part of 1, shown as a percentage.</summary>
    Share,

    /// <summary>A number with no unit.</summary>
    Index,

    /// <summary>A station's position. It is a place, so two are never subtracted.</summary>
    Position,
}
