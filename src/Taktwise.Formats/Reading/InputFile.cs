namespace Taktwise.Formats.Reading;

/// <summary>Loads a file's bytes, even while a spreadsheet program has it open.</summary>
internal static class InputFile
{
    public static byte[] Load(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new LineException(FaultCode.BadPath, $"The input file's name is empty. Name a file.");
        if (Directory.Exists(path))
            throw ReadLog.Refusal(FaultCode.BadPath, path, $"this is a folder. Name a file in it.");
        try
        {
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            return Load(stream, path);
        }
        catch (IOException failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw ReadLog.Refusal(
                FaultCode.FileNotFound,
                path,
                $"there is no such file. Check the name and the folder."
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw ReadLog.Refusal(
                FaultCode.FileUnreadable,
                path,
                $"the file cannot be read ({failure.Message.TrimEnd('.')}). Check its permissions."
            );
        }
    }

    /// <summary>A file's text, in the encoding that it marks or else the likeliest.</summary>
    public static string LoadText(string path) =>
        Load(path) is var bytes && UnicodeText.Decode(bytes, new()) is { } text
            ? text
            : CodePageText.Decode(bytes, path, new(path, new()));

    /// <summary>The rest of a stream. One that never ends is read only as far as the limit.</summary>
    public static byte[] Load(Stream stream, string name)
    {
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (known > Limits.FileBytes)
            throw TooLarge(name);
        using var copy = new MemoryStream((int)known);
        var buffer = new byte[1 << 16];
        int count;
        while ((count = stream.Read(buffer, 0, buffer.Length)) > 0)
        {
            if (copy.Length + count > Limits.FileBytes)
                throw TooLarge(name);
            copy.Write(buffer, 0, count);
        }

        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    private static LineException TooLarge(string name) =>
        ReadLog.Refusal(
            FaultCode.TooLarge,
            name,
            $"the file has {Limits.Passed(Limits.FileBytes / Limits.Megabyte, "MB")} Check that it is "
                + $"the right file, and leave out what the line does not need."
        );
}
