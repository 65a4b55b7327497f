using Taktwise.Cli.Output;

namespace Taktwise.Cli.Studies;

/// <summary>A row of totals for each method.</summary>
internal static class StudySummary
{
    /// <summary>Prints the summary, and returns the exit status that the runs deserve.</summary>
    public static int Write(IReadOnlyList<RunRow> rows, TextWriter writer)
    {
        var compares = rows.Any(row => row["versus_known"].Length > 0);
        string[] headings =
        [
            "Method",
            "Runs",
            "Balanced",
            "Proved",
            "Gap to bound",
            "Time",
            .. compares ? new[] { "At best known", "Better", "Gap to known" } : [],
        ];
        PlainTable.Write(
            writer,
            [headings, .. rows.GroupBy(row => row["method"]).Select(runs => Totals(runs)[..headings.Length])],
            column => column > 0
        );

        var contradictions = rows.Where(row => row["versus_known"] == KnownValue.Contradicts).ToList();
        foreach (var row in contradictions)
        {
            writer.WriteLine(
                Terminal.Printable(
                    $"{row["file"]} {row["options"]}".TrimEnd()
                        + $" contradicts its known values, [{row["known_lower"]}, {row["known_upper"]}]: "
                        + $"{row["method"]} with seed {row["seed"]} is {row["status"]}, [{row["bound"]}, "
                        + $"{row["value"]}]."
                )
            );
        }

        return contradictions.Count > 0 ? ExitStatus.NoAnswer : ExitStatus.Success;
    }

    private static string[] Totals(IGrouping<string, RunRow> runs) =>
        [
            Terminal.Printable(runs.Key),
            $"{runs.Count()}",
            $"{runs.Count(row => row["status"] is "optimal" or "feasible")}",
            $"{runs.Count(row => row["status"] is "optimal" or "infeasible")}",
            Percent(runs.Average(row => row.Number("gap"))),
            Figures.Seconds(runs.Sum(row => row.Number("seconds") ?? 0)),
            $"{runs.Count(row => row["versus_known"] is KnownValue.Equal or KnownValue.Better)}",
            $"{runs.Count(row => row["versus_known"] is KnownValue.Better)}",
            Percent(
                runs.Where(row => row.Number("known_upper") > 0)
                    .Average(row => (row.Number("value") / row.Number("known_upper")) - 1)
            ),
        ];

    private static string Percent(double? share) => share is null ? "-" : Figures.Percent(share.Value);
}
