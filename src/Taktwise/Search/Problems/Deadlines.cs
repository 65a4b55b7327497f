namespace Taktwise.Search;

/// <summary>The last position that each job can take.</summary>
internal sealed class Deadlines
{
    public const int None = int.MaxValue;

    public Deadlines(int[] byJob)
    {
        ByJob = byJob;
        MostUrgentFirst = Array.FindAll(Ranking.By(byJob.Length, job => byJob[job]), job => byJob[job] < None);
    }

    /// <summary>-1 for a job that can take no position.</summary>
    public int[] ByJob { get; }

    /// <summary>The jobs that have a last position.</summary>
    public int[] MostUrgentFirst { get; }

    public static Deadlines Of(Problem problem, Windows windows)
    {
        var endless = problem.Floor.IsOpenEnded ? windows.Positions - 1 : None;
        return new([
            .. Enumerable
                .Range(0, problem.Count)
                .Select(windows.LastPosition)
                .Select(last => last == endless ? None : last),
        ]);
    }
}
