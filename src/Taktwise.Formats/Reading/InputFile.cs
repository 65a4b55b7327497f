namespace Taktwise.Formats.Reading;

/// <summary>Loads a file's bytes, even while a spreadsheet program has it open.</summary>
internal static class InputFile
{
    public static byte[] Load(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new LineException("The input file's name is empty. Name a file.");
        if (Directory.Exists(path))
            throw ReadLog.Refusal(path, "this is a folder. Name a file in it.");
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var copy = new MemoryStream();
            stream.CopyTo(copy);
            return copy.ToArray();
        }
        catch (IOException failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw ReadLog.Refusal(path, "there is no such file. Check the name and the folder.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw ReadLog.Refusal(path, $"the file cannot be read ({failure.Message.TrimEnd('.')}). Check its permissions.");
        }
    }
}
