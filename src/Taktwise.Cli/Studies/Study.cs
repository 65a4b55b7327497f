using Taktwise.Cli.Output;

namespace Taktwise.Cli.Studies;

/// <summary>Makes the runs that the result file lacks, one after another, and summarises them all.</summary>
internal sealed class Study(ResultLog log, CaseOptions options, Terminal terminal)
{
    public int Run(IReadOnlyList<PlannedRun> runs, CancellationToken interrupt)
    {
        if (log.DroppedTornRow)
            terminal.Warn($"The last row of {log.Name} was cut short, and is dropped.");
        var planned = runs.Select(run => RunRow.Planned(run, log.NameOf(run.Case.File))).ToArray();
        var rows = planned.Select((row, index) => log.Find(row)?.With(runs[index].Case.Known)).ToArray();
        if (rows.Count(row => row is not null) is > 0 and var resumed)
            terminal.Note($"{log.Name} has {resumed} of the {Wording.Count(runs.Count, "run")} already.");

        var failures = 0;
        foreach (
            var pending in Enumerable
                .Range(0, runs.Count)
                .Where(index => rows[index] is null)
                .GroupBy(index => runs[index].Case)
                .ToList()
        )
        {
            if (interrupt.IsCancellationRequested)
                break;
            var line = Attempt(pending.Key, () => options.Load(pending.Key, terminal));
            foreach (var index in pending)
            {
                var result = line is null
                    ? null
                    : Attempt(pending.Key, () => Balancer.Solve(line, runs[index].Options, interrupt));
                // A run that was cut short would pass for a full one.
                if (interrupt.IsCancellationRequested)
                    break;
                if (result is null)
                    failures++;
                else
                    rows[index] = Record(
                        planned[index].With(result).With(pending.Key.Known),
                        $"[{index + 1}/{runs.Count}]"
                    );
            }
        }

        var status = StudySummary.Write([.. rows.OfType<RunRow>()], terminal.Out);
        terminal.Out.Flush();
        if (interrupt.IsCancellationRequested)
            terminal.Note("Interrupted. Run the same command again to go on.");
        if (failures > 0)
            terminal.Note(
                $"error: {Wording.Count(failures, "run")} could not be made, for the reasons above. "
                    + $"Mend them and run the same command again."
            );
        return failures > 0 ? ExitStatus.BadInput
            : interrupt.IsCancellationRequested ? ExitStatus.NoAnswer
            : status;
    }

    private RunRow Record(RunRow row, string counter)
    {
        log.Add(row);
        string[] words =
        [
            counter,
            row["file"],
            row["options"],
            row["method"],
            $"seed {row["seed"]}:",
            row["status"],
            row["value"],
            $"in {Figures.Seconds(row.Number("seconds") ?? 0)}",
        ];
        terminal.Note(string.Join(' ', words.Where(word => word.Length > 0)));
        return row;
    }

    /// <summary>One bad file must not end a night's study.</summary>
    private T? Attempt<T>(StudyCase studyCase, Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception exception)
        {
            terminal.Note($"Skipped {studyCase.File} {studyCase.Options}".TrimEnd() + ":");
            terminal.Complain(exception);
            return null;
        }
    }
}
