namespace Taktwise.CpSat.Staffing;

/// <summary>The sets of operations that one kind of person may have, and to which none can be added.</summary>
internal static class Patterns
{
    private const int MostWork = 5_000_000;
    private const int WorkOfSet = 40;

    /// <summary>Those of each kind. Null if there are too many to list.</summary>
    public static List<int[]>[]? Of(StaffProblem problem)
    {
        var work = 0;
        void Extend(PersonKind kind, int[] ops, List<int[]> found)
        {
            work += WorkOfSet;
            var isFull = true;
            var (first, last) = (problem.Near[ops[^1]].First, problem.Near[ops[0]].Last);
            for (var op = first; op <= last && ops.Length < problem.MostEach && work <= MostWork; op++)
            {
                work += ops.Length * ops.Length;
                if (!problem.Allows(kind, [.. ops, op]))
                    continue;
                isFull = false;
                if (op > ops[^1])
                    Extend(kind, [.. ops, op], found);
            }

            if (isFull)
                found.Add(ops);
        }

        List<int[]>[] patterns = [.. problem.Kinds.Select(_ => new List<int[]>())];
        foreach (var (kind, found) in problem.Kinds.Zip(patterns))
        {
            foreach (var op in kind.Able.TakeWhile(_ => work <= MostWork))
                Extend(kind, [op], found);
        }

        return work > MostWork ? null : patterns;
    }
}
