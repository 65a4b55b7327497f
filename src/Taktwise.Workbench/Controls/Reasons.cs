namespace Taktwise.Workbench.Controls;

/// <summary>Why there is no balance, with the workbench's control in place of the command line's option.</summary>
internal static class Reasons
{
    public static string? OnScreen(string? reason) =>
        reason?.Replace("with --replicate-above", "under Stations and rules, by replicating above", StringComparison.Ordinal);
}
