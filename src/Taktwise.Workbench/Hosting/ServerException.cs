namespace Taktwise.Workbench.Hosting;

/// <summary>The server cannot start. The message names the cause and the mend.</summary>
internal sealed class ServerException(string message, Exception? cause = null) : IOException(message, cause);
