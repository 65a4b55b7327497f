using System.Runtime.InteropServices;
using Taktwise.Cli.Options;

namespace Taktwise.Cli.Output;

/// <summary>Checks the files that a command will write before it does any work, and then writes them.</summary>
internal static class OutputFiles
{
    private const int MostLinks = 40;
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    // Left alone, a limit on file sizes ends the process in mid-write.
    // The signal is handled late, so this is never undone.
    private static PosixSignalRegistration? sizeSignal;

    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    public static void Check(string[] outputs, string[] extensions, string[] inputs)
    {
        if (outputs.Length == 0)
            return;

        // The shell may have opened standard input from a file, and this link leads to it.
        var read = inputs
            .Where(input => input.Length > 0)
            .Select(input => RealPath(input == ReadingOptions.StandardInput ? "/dev/stdin" : input))
            .ToHashSet(PathComparer);
        var written = new HashSet<string>(PathComparer);
        foreach (var output in outputs)
        {
            if (!extensions.Contains(Extension(output)))
                throw new UsageException(
                    $"Cannot write '{output}': its name must end in "
                        + $"{(extensions.Length > 1 ? "one of " : "")}{string.Join(", ", extensions)}."
                );
            var path = RealPath(output);
            if (read.Contains(path))
                throw new UsageException(
                    $"Cannot write '{output}': it is an input, and would be lost. Choose another name."
                );
            if (!written.Add(path))
                throw new UsageException($"'{output}' is given as an output twice.");
            CheckPlace(output, path);
        }
    }

    /// <summary>Writes each file that it can, so that one failure loses no other. True if all were written.</summary>
    public static bool Write(IEnumerable<string> outputs, Terminal terminal, Action<string> write)
    {
        var all = true;
        foreach (var output in outputs)
        {
            if (!OperatingSystem.IsWindows())
                sizeSignal ??= PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
            try
            {
                write(output);
                terminal.Note($"Wrote {output}");
            }
            catch (Exception exception)
            {
                terminal.Complain(exception);
                all = false;
            }
        }

        return all;
    }

    public static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every link in it followed, whether or not the file exists.</summary>
    public static string RealPath(string path) => Follow(Path.GetFullPath(path), MostLinks);

    private static string Follow(string path, int linksLeft)
    {
        if (linksLeft == 0)
            throw new UsageException($"The links at '{path}' go round in a loop.");
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        folder = Follow(folder, linksLeft);
        path = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        return new FileInfo(path).LinkTarget is { } target ? Follow(Path.Combine(folder, target), linksLeft - 1) : path;
    }

    private static void CheckPlace(string output, string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        if (Directory.Exists(path))
            throw new UsageException($"Cannot write '{output}': it is a folder.");
        if (!Directory.Exists(folder))
            throw new UsageException($"Cannot write '{output}': there is no folder '{folder}'. Create it first.");
        try
        {
            File.Create(Path.Join(folder, $".{Path.GetRandomFileName()}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"Cannot write '{output}': no file can be created in '{folder}'. Choose another folder."
            );
        }
    }
}
