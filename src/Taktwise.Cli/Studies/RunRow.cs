using System.Globalization;

namespace Taktwise.Cli.Studies;

/// <summary>One run that a study is to make.</summary>
internal sealed record PlannedRun(StudyCase Case, SolveOptions Options);

/// <summary>A finished run, as its row in the result file.</summary>
internal sealed class RunRow(string[] cells)
{
    /// <summary>The leading columns say which run it was. A run that differs in any of them is another run.</summary>
    private const int KeyColumns = 7;

    public static string[] Columns { get; } =
    [
        "file",
        "options",
        "method",
        "seed",
        "time_limit",
        "threads",
        "polish",
        "tasks",
        "objective",
        "status",
        "value",
        "bound",
        "gap",
        "operators",
        "cycle_time",
        "seconds",
        "known_lower",
        "known_upper",
        "versus_known",
    ];

    public string[] Cells => cells;

    public string Key => string.Join('\n', cells[..KeyColumns]);

    public string this[string column] => cells[Array.IndexOf(Columns, column)];

    /// <summary>A row with only the columns that say which run it is.</summary>
    public static RunRow Planned(PlannedRun run, string file)
    {
        var options = run.Options;
        return new([
            file,
            Terminal.Printable(run.Case.Options),
            options.Method.Name,
            $"{options.Seed}",
            Cell(options.TimeLimit.TotalSeconds),
            $"{options.Threads}",
            options.Polish ? "1" : "0",
        ]);
    }

    public RunRow With(SolveResult result) =>
        new([
            .. cells[..KeyColumns],
            $"{result.Line.Tasks.Count}",
            result.Objective.ToString().ToLowerInvariant(),
            result.Status.ToString().ToLowerInvariant(),
            Cell(result.Value),
            Cell(result.Status == SolveStatus.Infeasible ? null : result.Bound),
            Cell(result.Gap),
            Cell(result.Found?.Operators),
            Cell((double?)result.Found?.CycleTime),
            Cell(Math.Round(result.Elapsed.TotalSeconds, 4)),
            "",
            "",
            "",
        ]);

    public RunRow With(KnownValue? known) =>
        known is null
            ? this
            : new([
                .. cells[..^3],
                Cell(known.Lower),
                Cell(known.Upper),
                known.Compare(
                    Enum.Parse<SolveStatus>(this["status"], ignoreCase: true),
                    Number("value"),
                    Number("bound") ?? 0
                ),
            ]);

    public double? Number(string column) =>
        double.TryParse(this[column], NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string Cell(double? number) =>
        number is double.PositiveInfinity
            ? "infeasible"
            : number?.ToString("0.#########", CultureInfo.InvariantCulture) ?? "";
}
