using System.Net;

namespace Taktwise.Workbench.Hosting;

/// <summary>Where the workbench listens and saves, and whom it answers.</summary>
internal sealed record ServerOptions(string DataFolder)
{
    /// <summary>0 for any free port.</summary>
    public int Port { get; init; }

    /// <summary>How many of the following ports to try if that one is busy.</summary>
    public int SparePorts { get; init; }

    public IPAddress Host { get; init; } = IPAddress.Loopback;

    /// <summary>Further names by which others reach this machine, such as a proxy's.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The secret that every request must show, if there is one.</summary>
    public string? Token { get; init; }

    /// <summary>Whether other machines can reach the server.</summary>
    public bool IsShared => !IPAddress.IsLoopback(Host) || Names.Count > 0;

    /// <exception cref="ServerException">The options would let strangers in, or nobody.</exception>
    public void Check()
    {
        if (Token is null && IsShared)
        {
            throw new ServerException(
                $"{(Names.Count > 0 ? "--allow-host" : $"--host {Host}")} lets other machines in, so it needs a token. "
                    + "Set TAKTWISE_TOKEN, or give --token, to a long random text "
                    + "such as `openssl rand -hex 16` prints."
            );
        }

        if (Token is not null && (Token.Length == 0 || Token.Any(character => character is <= ' ' or > '~')))
            throw new ServerException("The token must be letters, digits or punctuation of ASCII, without spaces.");
    }
}
