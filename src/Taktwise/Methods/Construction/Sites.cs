namespace Taktwise.Methods.Construction;

/// <summary>A fixed number of positions, each with its equipment and speed.</summary>
internal sealed class Sites
{
    private readonly bool[][] equipped;

    public Sites(MethodProblem problem)
    {
        var line = problem.Line;
        var sites =
            line.Stations.Count > 0
                ? line.Stations
                : [.. Enumerable.Repeat(new StationSite(), Math.Min(line.Operators!.Value, problem.Jobs))];
        Speeds = [.. sites.Select(site => (double)site.Speed)];
        equipped =
        [
            .. sites.Select(site =>
                problem.Each(job =>
                    line.Stations.Count == 0
                    || problem.Tasks[job].All(task => line.Tasks[task].Needs.All(site.Equipment.Contains))
                )
            ),
        ];
    }

    public int Count => Speeds.Length;

    public double[] Speeds { get; }

    /// <summary>The cycle time on trial, in ticks.</summary>
    public double Cycle { get; set; }

    public bool CanDo(int position, int job) => equipped[position][job];

    /// <summary>
    /// The work that a position can hold. The evaluator measures the real cycle, so rounding here decides nothing.
    /// </summary>
    public long Room(int position) => (long)Math.Min(Cycle * Speeds[position] * (1 + 1e-12), 1e18);

    public long Room(int position, int job) => CanDo(position, job) ? Room(position) : -1;
}
