namespace Taktwise.Workbench.Storage;

/// <summary>Makes files that only their user can read. SQLite gives its side files the same rights.</summary>
internal static class PrivateFile
{
    private const UnixFileMode Own = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>
    /// Makes the file and its folder where they are missing, and throws if the file cannot be written.
    /// </summary>
    public static void Ensure(string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        var options = new FileStreamOptions
        {
            Mode = FileMode.OpenOrCreate,
            Access = FileAccess.ReadWrite,
            Share = FileShare.ReadWrite,
        };
        if (OperatingSystem.IsWindows())
        {
            // There a file takes the rights of its folder, and the user's data folder is private.
            Directory.CreateDirectory(folder);
        }
        else
        {
            Directory.CreateDirectory(folder, Own | UnixFileMode.UserExecute);
            options.UnixCreateMode = Own;
        }

        File.Open(path, options).Dispose();
    }
}
