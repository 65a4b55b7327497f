namespace Taktwise.Cli;

/// <summary>The command line asks for something that cannot be done. The message says how to mend it.</summary>
internal sealed class UsageException(string message) : Exception(message);
