namespace Taktwise.Cli;

/// <summary>What scripts may rely on.</summary>
internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>No balance was found, or a study is unfinished or contradicts its known values.</summary>
    public const int NoAnswer = 1;

    public const int BadInput = 2;
}
