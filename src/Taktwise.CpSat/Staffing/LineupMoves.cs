using System.Runtime.InteropServices;

namespace Taktwise.CpSat.Staffing;

/// <summary>What it costs to give one person these operations, whatever the others have.</summary>
internal delegate double PersonCost(PersonKind kind, ReadOnlySpan<int> ops);

/// <summary>Random changes to the operations of one or two people, within what a person may have.</summary>
internal sealed class LineupMoves(Lineup lineup, Random random)
{
    private readonly StaffProblem problem = lineup.Problem;
    private readonly Change first = new(lineup);
    private readonly Change second = new(lineup);

    /// <summary>The nodes of a <see cref="ShareTree"/> whose groups the last move changed.</summary>
    public List<int> Touched { get; } = [];

    /// <summary>Operations near which more moves are drawn.</summary>
    public List<int> Urgent { get; } = [];

    /// <summary>What the last move added to the sum of the people's costs.</summary>
    public double Rise(PersonCost cost) => first.Rise(cost) + second.Rise(cost);

    /// <summary>Draws a move, and makes it if it is allowed.</summary>
    public bool Try()
    {
        var crew = Urgent.Count > 0 && random.Next(2) == 0 ? lineup.Crews[Near(Pick(Urgent))] : null;
        first.Open(crew is [_, ..] ? Pick(crew) : random.Next(lineup.People.Length));
        second.Close();
        if (first.Kind.Able.Length == 0 || !Draw() || !first.IsAllowed || !second.IsAllowed)
            return false;
        if (lineup.Working + first.Hired + second.Hired > lineup.Headcount)
            return false;
        Touched.Clear();
        first.Make(Touched);
        second.Make(Touched);
        return true;
    }

    public void Undo()
    {
        first.Undo();
        second.Undo();
    }

    private bool Draw()
    {
        var ops = first.Ops;
        var draw = random.Next(100);
        if (draw < 20)
            return Swap(random.Next(lineup.People.Length));
        if (ops.Count == 0 || draw < 30)
            return StartAfresh();
        var own = Pick(ops);
        if (draw < 50)
        {
            if (draw < 40 || ops.Count == problem.MostEach)
                ops.Remove(own);
            ops.Add(Near(own));
            return true;
        }

        if (draw < 54)
            return ops.Remove(own);
        var crew = lineup.Crews[Near(own)];
        return crew.Count > 0 && (draw < 60 ? Swap(Pick(crew)) : Trade(Pick(crew), own));
    }

    private bool StartAfresh()
    {
        var able = first.Kind.Able;
        first.Ops.Clear();
        first.Ops.Add(Urgent.Count > 0 && random.Next(4) == 0 ? Pick(Urgent) : able[random.Next(able.Length)]);
        if (random.Next(4) > 0)
            first.Ops.Add(Near(first.Ops[0]));
        return true;
    }

    private bool Swap(int other)
    {
        if (lineup.People[other] == first.Kind)
            return false;
        second.Open(other);
        (first.Ops, second.Ops) = (second.Ops, first.Ops);
        return true;
    }

    /// <summary>Hands an operation to a neighbour, and takes one of theirs, another that is near, or none.</summary>
    private bool Trade(int other, int own)
    {
        if (other == first.Person)
            return false;
        second.Open(other);
        var theirs = Pick(second.Ops);
        first.Ops.Remove(own);
        if (second.Ops.Count == problem.MostEach || random.Next(2) == 0)
            second.Ops.Remove(theirs);
        second.Ops.Add(own);
        if (random.Next(4) is > 0 and var draw)
            first.Ops.Add(draw > 1 ? theirs : Near(own));
        return true;
    }

    private int Near(int op)
    {
        var (from, to) = problem.Near[op];
        var other = from + random.Next(to - from);
        return other < op || from == to ? other : other + 1;
    }

    private int Pick(List<int> items) => items[random.Next(items.Count)];

    /// <summary>One person's part in a move.</summary>
    private sealed class Change(Lineup lineup)
    {
        private readonly List<int> before = [];

        public int Person { get; private set; }

        public List<int> Ops { get; set; } = [];

        public PersonKind Kind => lineup.People[Person];

        public bool IsAllowed => Person < 0 || lineup.Problem.Allows(Kind, View(Ops));

        public int Hired => Person < 0 ? 0 : Math.Sign(Ops.Count) - Math.Sign(before.Count);

        public double Rise(PersonCost cost) => Person < 0 ? 0 : cost(Kind, View(Ops)) - cost(Kind, View(before));

        public void Open(int person)
        {
            Person = person;
            before.Clear();
            Ops.Clear();
            foreach (var op in lineup.OperationsOf(person))
            {
                before.Add(op);
                Ops.Add(op);
            }
        }

        public void Close() => Person = -1;

        public void Make(List<int> touched)
        {
            if (Person < 0)
                return;
            lineup.Give(Person, View(Ops));
            touched.Add(lineup.Problem.Count + Person);
            touched.AddRange(View(before));
        }

        public void Undo()
        {
            if (Person >= 0)
                lineup.Give(Person, View(before));
        }

        private static ReadOnlySpan<int> View(List<int> ops) => CollectionsMarshal.AsSpan(ops);
    }
}
