using Taktwise.Formats.Reading;
using Taktwise.Formats.Writing;

namespace Taktwise.Formats;

/// <summary>A commented workbook to fill in, with a small line that balances as it stands.</summary>
internal static class Template
{
    private static readonly Line Example = new()
    {
        Name = "Desk lamp",
        TimeUnit = "s",
        CycleTime = 35,
        Tasks =
        [
            new("10", 12) { Name = "Place base" },
            new("20", 20) { Name = "Thread cable", After = ["10"] },
            new("30", 14.5m) { Name = "Mount arm", After = ["10"] },
            new("40", 18) { Name = "Wire switch", After = ["20"] },
            new("50", 25) { Name = "Test and pack", After = ["30", "40"] },
        ],
    };

    public static Action<Stream> Workbook(string name) =>
        WorkbookWriter.Content(
            [LineGrids.Tasks(Example with { TimeUnit = null }, Example.Tasks), .. LineGrids.Others(Example)],
            name,
            commented: true
        );

    public static void Write(string path)
    {
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".xlsx":
                AtomicFile.Write(path, Workbook(path));
                break;
            case ".json" or ".csv":
                LineFile.Write(Example, path);
                break;
            default:
                throw ReadLog.Refusal(
                    FaultCode.UnknownFormat,
                    path,
                    $"a template cannot be written in this format. End the name in .xlsx, .csv or .json."
                );
        }
    }
}
