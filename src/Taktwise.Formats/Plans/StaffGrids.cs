using Taktwise.Formats.Json;
using Taktwise.Formats.Writing;
using Taktwise.Planning;

namespace Taktwise.Formats;

/// <summary>A staffing plan as tables.</summary>
internal static class StaffGrids
{
    private const string Percent = "0.0%";
    private const string TwoPlaces = "0.00";

    public static List<Grid> Workbook(StaffResult result) =>
        result.Plan is null
            ? [Summary(result)]
            : [Summary(result), People(result), Operations(result), Machines(result)];

    /// <summary>One row for each share.</summary>
    public static Grid People(StaffResult result)
    {
        var rows = result.People.SelectMany(person => person.Shares, (person, share) => (person, share)).ToList();
        return new Grid(
            "People",
            [
                Text("Worker", rows, row => row.person.Worker?.Id) with
                {
                    Optional = true,
                },
                Text("Person", rows, row => row.person.Name),
                Text("Operation", rows, row => row.share.Task.Id),
                Text("Name", rows, row => row.share.Task.Name) with
                {
                    Optional = true,
                },
                Text("Machine", rows, row => Listed(row.share.Task.Needs)) with
                {
                    Optional = true,
                },
                Number("Share of its pieces", rows, row => row.share.Share, Percent),
                Number($"Pieces {result.Terms.PerPeriod}", rows, row => row.share.Share * result.Output, TwoPlaces),
                Number("Share of the person's time", rows, row => row.share.Load, Percent),
                Number("Person's load", rows, row => row.person.Load, Percent),
            ],
            rows.Count
        ).Trimmed();
    }

    private static Grid Summary(StaffResult result)
    {
        string[] verdict = result.Plan is { } plan
            ? [.. StaffBriefing.Verdict(result, plan).Split('\n'), $"Each person has {result.Terms.Allowance}."]
            : [result.Reason!];
        string[] rows = [.. verdict, .. result.Notes];
        var title = result.Line.Name is { } name ? $"Staffing: {name}" : "Staffing";
        return new("Summary", [GridColumn.Of(title, rows, row => row)], rows.Length);
    }

    private static Grid Operations(StaffResult result)
    {
        var rows = result.Operations;
        var unit = result.Line.TimeUnit is { } name ? $" ({name})" : "";
        return new Grid(
            "Operations",
            [
                Text("Operation", rows, row => row.Task.Id),
                Text("Name", rows, row => row.Task.Name) with
                {
                    Optional = true,
                },
                Text("Machine", rows, row => Listed(row.Task.Needs)) with
                {
                    Optional = true,
                },
                Text("People", rows, row => Listed([.. row.People.Select(person => person.Name)])),
                Number($"Standard time{unit}", rows, row => row.StandardTime, null),
                Number($"Capacity, pieces {result.Terms.PerPeriod}", rows, row => row.Capacity, TwoPlaces),
                Text("Bottleneck", rows, row => row.IsBottleneck ? "yes" : null),
            ],
            rows.Count
        ).Trimmed();
    }

    private static Grid Machines(StaffResult result) =>
        new(
            "Machines",
            [
                Text("Type", result.Machines, need => need.Type),
                GridColumn.Of("Needed", result.Machines, need => need.Count),
                Number("In use", result.Machines, need => need.InUse / need.Count, Percent),
            ],
            result.Machines.Count
        );

    private static string? Listed(IReadOnlyList<string> names) => names.Count == 0 ? null : string.Join(", ", names);

    private static GridColumn Text<T>(string title, IEnumerable<T> rows, Func<T, string?> text) =>
        GridColumn.Of(title, rows, row => CellValues.Text(text(row)));

    private static GridColumn Number<T>(string title, IEnumerable<T> rows, Func<T, double?> number, string? format) =>
        GridColumn.Of(title, rows, row => JsonResultWriter.Rounded(number(row))) with
        {
            Format = format,
        };
}
