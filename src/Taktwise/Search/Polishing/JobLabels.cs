namespace Taktwise.Search;

/// <summary>The tools, or the sections, of a problem's jobs, by number.</summary>
internal sealed class JobLabels
{
    private JobLabels(Problem problem, Func<WorkTask, IEnumerable<string>> namesOf)
    {
        var tasks = problem.Line.Tasks;
        Names = [.. tasks.SelectMany(namesOf).Distinct()];
        var numbers = Names.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        OfJob = Array.ConvertAll(problem.Jobs, job =>
            job.Tasks.SelectMany(task => namesOf(tasks[task])).Select(name => numbers[name]).Distinct().ToArray()
        );
        var jobs = OfJob.Index().SelectMany(job => job.Item, (job, label) => (label, job.Index));
        var byLabel = jobs.ToLookup(entry => entry.label, entry => entry.Index);
        Jobs = [.. Enumerable.Range(0, Names.Length).Select(label => byLabel[label].ToArray())];
    }

    public string[] Names { get; }

    /// <summary>By job.</summary>
    public int[][] OfJob { get; }

    /// <summary>By label.</summary>
    public int[][] Jobs { get; }

    public static JobLabels Tools(Problem problem) => new(problem, task => task.Tools);

    public static JobLabels Sections(Problem problem) => new(problem, task => task.Section is { } name ? [name] : []);
}
