namespace Taktwise.Search;

/// <summary>
/// The first and last stage that each job can take, kept at a fixed point of precedence, allowed positions, and the
/// together and synchronous groups.
/// A stage is a position or, on a U, a leg of one, in the order that the product passes them.
/// </summary>
internal sealed class Windows
{
    private readonly Problem problem;
    private readonly int[] kinds;
    private readonly int[] first;
    private readonly int[] last;
    private readonly Queue<int> toTrim = [];
    private readonly bool[] isQueued;
    private readonly Stack<int> toPass = [];

    /// <param name="problem">The jobs and rules.</param>
    /// <param name="kinds">The floor's kind of each position.</param>
    public Windows(Problem problem, int[] kinds)
    {
        this.problem = problem;
        this.kinds = kinds;
        Stages = kinds.Length * (problem.IsU ? 2 : 1);
        first = new int[problem.Count];
        last = new int[problem.Count];
        isQueued = new bool[problem.Count];
        Array.Fill(last, Stages - 1);
        for (var job = 0; job < problem.Count && problem.Floor.IsBinding; job++)
            Queue(job);
        Settle();
    }

    public int Positions => kinds.Length;

    public int Stages { get; }

    /// <summary>
    /// Whether some job has no stage left. Its window then keeps only precedence, so that it can still be placed.
    /// </summary>
    public bool IsContradictory { get; private set; }

    /// <summary>Rises whenever a window narrows.</summary>
    public long Narrowings { get; private set; }

    public int First(int job) => first[job];

    public int Last(int job) => last[job];

    public int KindOf(int position) => kinds[position];

    public int PositionOf(int stage) => stage < kinds.Length ? stage : Stages - 1 - stage;

    public int FirstPosition(int job) => Math.Min(PositionOf(first[job]), PositionOf(last[job]));

    public int LastPosition(int job)
    {
        // Only a window that runs round the turn of a U has its last position in its midst.
        if (first[job] >= kinds.Length || last[job] < kinds.Length)
            return Math.Max(PositionOf(first[job]), PositionOf(last[job]));
        var position = kinds.Length - 1;
        while (position > 0 && !Has(job, position) && !Has(job, Stages - 1 - position))
            position--;
        return position;
    }

    /// <summary>Whether the stage is within the job's window, and its position suits the job and its mates.</summary>
    public bool Has(int job, int stage)
    {
        var position = PositionOf(stage);
        if (stage < first[job] || stage > last[job] || !problem.Floor.Allowed[kinds[position]].Has(job))
            return false;
        return Reach(problem.Jobs[job].Together, position) && Reach(problem.Jobs[job].Synchronous, position);
    }

    /// <summary>Keeps the job within these stages, and narrows the other windows to suit.</summary>
    public void Narrow(int job, int earliest, int latest)
    {
        if (Math.Max(earliest, first[job]) > Math.Min(latest, last[job]))
        {
            IsContradictory = true;
            return;
        }

        Set(job, earliest, latest);
        Settle();
    }

    private bool Reach(int[] mates, int position)
    {
        var back = Stages - 1 - position;
        foreach (var mate in mates)
        {
            var isWithin =
                (position >= first[mate] && position <= last[mate])
                || (problem.IsU && back >= first[mate] && back <= last[mate]);
            if (!isWithin || !problem.Floor.Allowed[kinds[position]].Has(mate))
                return false;
        }

        return true;
    }

    private void Settle()
    {
        while (toTrim.TryDequeue(out var job))
        {
            isQueued[job] = false;
            var earliest = first[job];
            var latest = last[job];
            while (earliest <= latest && !Has(job, earliest))
                earliest++;
            while (earliest < latest && !Has(job, latest))
                latest--;
            if (earliest > latest)
                IsContradictory = true;
            else
                Set(job, earliest, latest);
        }
    }

    // Precedence is passed on in full before anything else is trimmed, so that no window ever turns inside out.
    private void Set(int job, int earliest, int latest)
    {
        Tighten(job, earliest, latest);
        while (toPass.TryPop(out var changed))
        {
            foreach (var next in problem.Order.Next[changed])
                Tighten(next, first[changed], last[next]);
            foreach (var before in problem.Order.Previous[changed])
                Tighten(before, first[before], last[changed]);
        }
    }

    private void Tighten(int job, int earliest, int latest)
    {
        if (earliest <= first[job] && latest >= last[job])
            return;
        first[job] = Math.Max(first[job], earliest);
        last[job] = Math.Min(last[job], latest);
        Narrowings++;
        toPass.Push(job);
        Queue(job);
        foreach (var mate in problem.Jobs[job].Together)
            Queue(mate);
        foreach (var mate in problem.Jobs[job].Synchronous)
            Queue(mate);
    }

    private void Queue(int job)
    {
        if (!isQueued[job])
            toTrim.Enqueue(job);
        isQueued[job] = true;
    }
}
