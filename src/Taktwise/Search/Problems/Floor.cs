using System.Runtime.InteropServices;

namespace Taktwise.Search;

/// <summary>The positions of a line, from 0, sorted into kinds that no job can tell apart.</summary>
internal sealed class Floor
{
    private readonly int[] kinds;

    public Floor(Line line, Job[] jobs, Precedence order)
    {
        IsOpenEnded = line.Stations.Count == 0;
        var (anywhere, named) = Listed(line, jobs);
        kinds = new int[IsOpenEnded ? Named(line).DefaultIfEmpty().Max() + 1 : line.Stations.Count];
        var speeds = new List<decimal>();
        var allowed = new List<ulong[]>();
        var needers = IsOpenEnded ? null : Needers(line, jobs);
        var unnamed = -1;
        for (var position = 0; position < kinds.Length; position++)
        {
            var isBare = IsOpenEnded && !named.ContainsKey(position + 1);
            if (isBare && unnamed >= 0)
            {
                kinds[position] = unnamed;
                continue;
            }

            var speed = IsOpenEnded ? 1 : line.Stations[position].Speed;
            var here = (ulong[])anywhere.Clone();
            named.GetValueOrDefault(position + 1)?.ForEach(job => here.Add(job));
            if (needers is not null)
                Bar(here, needers, [.. line.Stations[position].Equipment]);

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

        Speeds = Array.ConvertAll([.. speeds], speed => (Fraction)speed);
        Allowed = [.. allowed];
        Paces = Array.ConvertAll([.. speeds], speed => (double)speed);
        Deadlines = new(FindDeadlines(jobs.Length, line.Layout == Layout.U ? null : order));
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

    /// <summary>By the allowed positions and precedence alone.</summary>
    public Deadlines Deadlines { get; }

    /// <summary>The positions, from 1, that tasks are allowed at or workers are pinned to.</summary>
    public static IEnumerable<int> Named(Line line)
    {
        var allowed = line.Tasks.SelectMany(task => task.Stations);
        return line.Workers.Count == 0
            ? allowed
            : allowed.Concat(
                line.Workers.Where(worker => !worker.Absent).Select(worker => worker.Station).OfType<int>()
            );
    }

    public int KindOf(int position) => kinds[position];

    /// <summary>The first position that is free once this one is manned.</summary>
    public int After(int position) => IsOpenEnded ? Math.Min(position + 1, kinds.Length - 1) : position + 1;

    /// <summary>
    /// The jobs that list no positions, and for each listed position the jobs whose tasks all may take it.
    /// </summary>
    private static (ulong[] Anywhere, Dictionary<int, List<int>> Named) Listed(Line line, Job[] jobs)
    {
        var anywhere = new ulong[Bits.WordsFor(jobs.Length)];
        var named = new Dictionary<int, List<int>>();
        for (var job = 0; job < jobs.Length; job++)
        {
            IEnumerable<int>? common = null;
            foreach (var task in jobs[job].Tasks)
            {
                if (line.Tasks[task].Stations is { Count: > 0 } own)
                    common = common?.Intersect(own).ToArray() ?? own;
            }

            if (common is null)
                anywhere.Add(job);
            foreach (var position in common ?? [])
                (CollectionsMarshal.GetValueRefOrAddDefault(named, position, out _) ??= []).Add(job);
        }

        return (anywhere, named);
    }

    /// <summary>For each kind of equipment, the jobs that need it.</summary>
    private static Dictionary<string, int[]> Needers(Line line, Job[] jobs) =>
        jobs.Index()
            .SelectMany(
                job => job.Item.Tasks.SelectMany(task => line.Tasks[task].Needs),
                (job, kind) => (job.Index, Kind: kind)
            )
            .GroupBy(need => need.Kind, need => need.Index)
            .ToDictionary(kind => kind.Key, kind => kind.ToArray());

    private static void Bar(ulong[] allowed, Dictionary<string, int[]> needers, HashSet<string> equipment)
    {
        foreach (var (kind, jobs) in needers)
        {
            foreach (var job in equipment.Contains(kind) ? [] : jobs)
                allowed.Remove(job);
        }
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
            deadlines[job] = IsOpenEnded && position == kinds.Length - 1 ? Deadlines.None : position;
        }

        return deadlines;
    }
}
