using System.Text;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats;

/// <summary>Writes beside the target and then renames, so that a failed write leaves an existing file whole.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, string text) => Write(path, Text(text));

    /// <summary>The content of a text file.</summary>
    public static Action<Stream> Text(string text) => stream => stream.Write(Encoding.UTF8.GetBytes(text));

    public static void Write(string path, Action<Stream> write)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new LineException(FaultCode.BadPath, $"The output file's name is empty. Name a file.");
        if (Directory.Exists(path))
            throw ReadLog.Refusal(FaultCode.BadPath, path, $"this is a folder. Name a file in it.");
        string? draft = null;
        try
        {
            // Renaming onto a link would replace the link and leave its file stale.
            var target = new FileInfo(path);
            if (target.LinkTarget is not null)
                target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            if (target.Exists && target.IsReadOnly)
                throw ReadLog.Refusal(
                    FaultCode.FileUnwritable,
                    path,
                    $"the file is read-only. Allow writing to it, or choose another name."
                );
            draft = Path.Combine(target.DirectoryName!, $".taktwise-{Guid.NewGuid():N}.tmp");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
                if (stream.CanWrite)
                    stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        catch (DirectoryNotFoundException)
        {
            throw ReadLog.Refusal(FaultCode.BadPath, path, $"the folder does not exist. Create it, or choose another.");
        }
        catch (UnauthorizedAccessException)
        {
            throw ReadLog.Refusal(
                FaultCode.FileUnwritable,
                path,
                $"writing here is not permitted. Choose another folder, or close the program that has the file open."
            );
        }
        catch (ArgumentOutOfRangeException failure)
            when (failure.TargetSite?.Module == typeof(File).Module && failure.ParamName == "value")
        {
            throw ReadLog.Refusal(
                FaultCode.FileUnwritable,
                path,
                $"the file would be larger than this disk or account allows. Choose another place."
            );
        }
        catch (IOException failure)
        {
            var cause = draft is null
                ? failure.Message
                : failure.Message.Replace(draft, path, StringComparison.Ordinal);
            throw ReadLog.Refusal(
                FaultCode.FileUnwritable,
                path,
                $"the file could not be written ({cause.TrimEnd('.')}). "
                    + $"Make room on the disk, close any program that has it open, or choose another place."
            );
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
