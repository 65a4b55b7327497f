namespace Taktwise.Workbench.Storage;

/// <summary>The database cannot be read or written. The message names the file, the cause and the mend.</summary>
internal sealed class StoreException(string message, Exception? cause = null) : IOException(message, cause);
