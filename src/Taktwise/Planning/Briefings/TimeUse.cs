namespace Taktwise.Planning;

/// <summary>What an operator's time goes to in a simulation.</summary>
internal enum TimeUse
{
    Busy,
    Setup,
    Walking,
    Machine,
    Down,
    Blocked,
    Starved,
}

internal static class TimeUses
{
    public static string Title(this TimeUse use) => use == TimeUse.Setup ? "Set-up" : use.ToString();
}
