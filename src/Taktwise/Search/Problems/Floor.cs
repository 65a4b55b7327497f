namespace Taktwise.Search;

/// <summary>The positions of a line, from 0, sorted into kinds that no job can tell apart.</summary>
internal sealed class Floor
{
    private readonly int[] kinds;

    public Floor(Line line, Job[] jobs, Precedence order)
    {
        IsOpenEnded = line.Stations.Count == 0;
        var named = new HashSet<int> { 0 };
        foreach (var task in line.Tasks.Where(task => task.Stations.Count > 0))
            named.UnionWith(task.Stations);
        kinds = new int[IsOpenEnded ? named.Max() + 1 : line.Stations.Count];
        var (speeds, allowed) = (new List<decimal>(), new List<ulong[]>());
        var unnamed = -1;
        for (var position = 0; position < kinds.Length; position++)
        {
            var isBare = IsOpenEnded && !named.Contains(position + 1);
            if (isBare && unnamed >= 0)
            {
                kinds[position] = unnamed;
                continue;
            }

            var speed = IsOpenEnded ? 1 : line.Stations[position].Speed;
            var here = new ulong[Bits.WordsFor(jobs.Length)];
            for (var job = 0; job < jobs.Length; job++)
            {
                if (Allows(line, position, jobs[job].Tasks))
                    here.Add(job);
            }

            var kind = 0;
            while (kind < speeds.Count && !(speeds[kind] == speed && allowed[kind].AsSpan().SequenceEqual(here)))
                kind++;
            if (kind == speeds.Count)
            {
                speeds.Add(speed);
                allowed.Add(here);
            }

            kinds[position] = kind;
            unnamed = isBare ? kind : unnamed;
        }

        (Speeds, Allowed) = (Array.ConvertAll([.. speeds], speed => (Fraction)speed), [.. allowed]);
        Paces = Array.ConvertAll([.. speeds], speed => (double)speed);
        Deadlines = FindDeadlines(jobs.Length, line.Layout == Layout.U ? null : order);
        ByDeadline = Array.FindAll(Ranking.By(jobs.Length, job => Deadlines[job]), job => Deadlines[job] < int.MaxValue);
    }

    /// <summary>Whether the last position stands for any number of further ones.</summary>
    public bool IsOpenEnded { get; }

    public int Positions => kinds.Length;

    /// <summary>Whether it matters which position a station takes.</summary>
    public bool IsBinding => !IsOpenEnded || kinds.Length > 1;

    /// <summary>The speed of each kind of position.</summary>
    public Fraction[] Speeds { get; }

    /// <summary><see cref="Speeds"/>, rounded, for ranking and smoothing.</summary>
    public double[] Paces { get; }

    /// <summary>The jobs that each kind of position can take.</summary>
    public ulong[][] Allowed { get; }

    /// <summary>The last position that each job can take; -1 if there is none.</summary>
    public int[] Deadlines { get; }

    /// <summary>The jobs that have a last position, most urgent first.</summary>
    public int[] ByDeadline { get; }

    public int KindOf(int position) => kinds[position];

    /// <summary>The first position that is free once this one is manned.</summary>
    public int After(int position) => IsOpenEnded ? Math.Min(position + 1, kinds.Length - 1) : position + 1;

    private static bool Allows(Line line, int position, int[] tasks)
    {
        foreach (var index in tasks)
        {
            var task = line.Tasks[index];
            if (task.Stations.Count > 0 && !task.Stations.Contains(position + 1))
                return false;
            if (line.Stations.Count > 0 && task.Needs.Count > 0 && !task.Needs.All(line.Stations[position].Equipment.Contains))
                return false;
        }

        return true;
    }

    private int[] FindDeadlines(int count, Precedence? order)
    {
        var deadlines = new int[count];
        for (var job = count - 1; job >= 0; job--)
        {
            var latest = int.MaxValue;
            foreach (var next in order?.Next[job] ?? [])
                latest = Math.Min(latest, deadlines[next]);
            var position = Math.Min(latest, kinds.Length - 1);
            while (position >= 0 && !Allowed[kinds[position]].Has(job))
                position--;
            deadlines[job] = IsOpenEnded && position == kinds.Length - 1 ? int.MaxValue : position;
        }

        return deadlines;
    }
}
