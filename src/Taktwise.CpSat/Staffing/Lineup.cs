namespace Taktwise.CpSat.Staffing;

/// <summary>Who has which operations. The shares follow from that: see <see cref="ShareTree"/>.</summary>
internal sealed class Lineup
{
    private readonly int[][] ops;
    private readonly int[] counts;

    /// <summary>Everyone who could be among so many people, with no work yet.</summary>
    public Lineup(StaffProblem problem, int headcount)
    {
        Problem = problem;
        Headcount = headcount;
        People = [.. problem.Kinds.SelectMany(kind => Enumerable.Repeat(kind, kind.CountAmong(headcount)))];
        ops = Array.ConvertAll(People, _ => new int[problem.MostEach]);
        counts = new int[People.Length];
        Crews = Array.ConvertAll(problem.Tasks, _ => new List<int>());
    }

    public StaffProblem Problem { get; }

    /// <summary>The most people who may have work.</summary>
    public int Headcount { get; }

    /// <summary>Each person's kind. Those of one kind follow one another.</summary>
    public PersonKind[] People { get; }

    /// <summary>The people on each operation.</summary>
    public List<int>[] Crews { get; }

    /// <summary>How many people have work.</summary>
    public int Working { get; private set; }

    public bool IsCovered => Array.TrueForAll(Crews, crew => crew.Count > 0);

    public ReadOnlySpan<int> OperationsOf(int person) => ops[person].AsSpan(0, counts[person]);

    public void Give(int person, ReadOnlySpan<int> operations)
    {
        foreach (var op in OperationsOf(person))
            Crews[op].Remove(person);
        Working += Math.Sign(operations.Length) - Math.Sign(counts[person]);
        operations.CopyTo(ops[person]);
        counts[person] = operations.Length;
        foreach (var op in operations)
            Crews[op].Add(person);
    }

    public void Take(int person, int op) => Give(person, [.. OperationsOf(person).ToArray().Where(own => own != op)]);

    public Lineup Copy()
    {
        var copy = new Lineup(Problem, Headcount);
        for (var person = 0; person < People.Length; person++)
            copy.Give(person, OperationsOf(person));
        return copy;
    }
}
