namespace Taktwise.Planning;

/// <summary>What an operator's time goes to in a simulation. The names are shown as they are.</summary>
internal enum TimeUse
{
    Busy,
    Machine,
    Down,
    Blocked,
    Starved,
}
