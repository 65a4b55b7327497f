namespace Taktwise.Workbench.Hosting;

/// <summary>Where the workbench listens and saves.</summary>
internal sealed record ServerOptions(string DataFolder)
{
    /// <summary>0 for any free port.</summary>
    public int Port { get; init; }
}
