namespace Taktwise.Planning;

/// <summary>Says who stands where, who has no station, and who is away.</summary>
internal static class Whereabouts
{
    /// <summary>More balances than this go on in another table, so that each fits a page.</summary>
    private const int MostColumns = 14;

    /// <summary>"Absent" and "Without a station", each with every name, after the count of those present.</summary>
    public static IEnumerable<(string Heading, string Names)> Attendance(Line line, Balance? balance)
    {
        yield return ("Present", $"{line.Present} of {Wording.Count(line.Workers.Count, "worker")}");
        if (line.Present < line.Workers.Count)
            yield return ("Absent", Names(line.Workers.Where(worker => worker.Absent)));
        if (balance is null)
            yield break;
        var placed = Stations(balance);
        var spare = line.Workers.Where(worker => !worker.Absent && !placed.Contains(worker.Id)).ToList();
        if (spare.Count > 0)
            yield return ("Without a station", Names(spare));
    }

    /// <summary>A row for each worker and a column for each balance. Nothing on a line without workers.</summary>
    public static IEnumerable<TablePart> Tables(Line line, IEnumerable<(string Name, Balance? Balance)> columns) =>
        line.Workers.Count == 0
            ? []
            : columns.Where(column => column.Balance is not null).Chunk(MostColumns).Select(some => Table(line, some));

    /// <summary>Warns, in a line of its own, that a balance's figures rest on people who are not there.</summary>
    public static string Missing(Balance balance)
    {
        var absent = balance.Stations.SelectMany(station => station.Workers).Where(worker => worker.Absent).ToList();
        var isShort =
            balance.Line.Workers.Count > 0 && balance.Stations.Any(station => station.Workers.Count < station.Replicas);
        string?[] premises =
        [
            absent.Count > 0 ? $"on {Wording.People(absent)}, who {(absent.Count == 1 ? "is" : "are")} absent" : null,
            isShort ? "on someone at each place that has no worker" : null,
        ];
        return absent.Count > 0 || isShort
            ? $"\nThese figures count {string.Join(", and ", premises.OfType<string>())}."
            : "";
    }

    public static string Names(IEnumerable<Worker> workers) =>
        string.Join(", ", workers.Select(worker => worker.Label));

    private static TablePart Table(Line line, (string Name, Balance? Balance)[] columns)
    {
        var placed = Array.ConvertAll(columns, column => Stations(column.Balance!));
        string[] Row(Worker worker) =>
            [worker.Label, .. placed.Select(stations => Cell(worker, [.. stations[worker.Id]]))];
        var rows = line.Workers.Select(Row).ToList();
        return new(
            "Who stands where",
            ["Worker", .. columns.Select(column => column.Name)],
            rows,
            columns.Length + 1,
            "Each worker's station."
                + (rows.Exists(row => row.Skip(1).Contains("-")) ? " A dash: present, with none." : "")
        );
    }

    private static string Cell(Worker worker, Station[] stations)
    {
        var where = string.Join(", ", stations.Select(station => $"{station.Position} {station.Side}".TrimEnd()));
        return stations.Length == 0 ? (worker.Absent ? "absent" : "-")
            : worker.Absent ? $"{where}, but absent"
            : where;
    }

    private static ILookup<string, Station> Stations(Balance balance) =>
        balance
            .Stations.SelectMany(station => station.Workers, (station, worker) => (worker.Id, station))
            .ToLookup(seat => seat.Id, seat => seat.station);
}
