namespace Taktwise;

/// <summary>What a <see cref="Clause"/> is about. An explanation lists the narrow ones first.</summary>
internal enum ClauseReach
{
    Group,
    Task,
    EveryStation,
    Headcount,
    Pace,
    Precedence,
}
