using Google.OrTools.Sat;

namespace Taktwise.CpSat;

/// <summary>Each station's working order as a circuit through its tasks, and the changeovers that it takes.</summary>
internal sealed class OrderModel
{
    // An arc costs the solver about as much as this many choices.
    private const int ChoicesPerArc = 4;

    // Every circuit starts and ends here. It is left out only at an unmanned station.
    private const int Depot = 0;

    private readonly CpModel sat;
    private readonly ChangeoverSteps steps;
    private readonly int[][] before;

    public OrderModel(CpModel sat, ModelScope scope, ChangeoverSteps steps, List<StationVariables> posts)
    {
        this.sat = sat;
        this.steps = steps;
        before = scope.Ticks.Index.Before;
        if (posts.Sum(post => (long)post.Choices.Count * post.Choices.Count) * ChoicesPerArc > scope.MostChoices)
            throw ChangeoverSteps.TooLarge(scope.Line);
        Turns = Array.ConvertAll(before, _ => sat.NewIntVar(0, before.Length - 1, ""));
        foreach (var post in posts)
        {
            scope.Token.ThrowIfCancellationRequested();
            AddCircuit(post);
            if (scope.Line.IsSided)
                AddPrecedence(post);
        }

        // Without sides the product meets all the tasks in one order, which the turns can follow.
        for (var task = 0; task < before.Length && !scope.Line.IsSided; task++)
        {
            foreach (var other in before[task])
                sat.Add(Turns[other] < Turns[task]);
        }
    }

    /// <summary>For each task, a number that rises along its station's working order.</summary>
    public IntVar[] Turns { get; }

    /// <summary>Whether a task comes straight after another, and the steps between them.</summary>
    public List<(int From, int To, long Steps, BoolVar Holds)> Arcs { get; } = [];

    /// <summary>Whether a task is its station's last, and the steps from it to the first.</summary>
    public List<(Choice Last, IntVar Steps, BoolVar Holds)> Returns { get; } = [];

    private void AddCircuit(StationVariables post)
    {
        var circuit = sat.AddCircuit();
        var unmanned = sat.NewBoolVar("");
        circuit.AddArc(Depot, Depot, unmanned);
        var firsts = post.Choices.ConvertAll(_ => sat.NewBoolVar(""));
        var back = sat.NewIntVar(0, steps.Most, "");
        sat.Add(back == 0).OnlyEnforceIf(unmanned);
        var sum = LinearExpr.NewBuilder().Add(back);
        foreach (var (k, from) in post.Choices.Index())
        {
            var node = k + 1;
            var last = sat.NewBoolVar("");
            sat.AddImplication(unmanned, from.Taken.Not());
            circuit.AddArc(node, node, from.Taken.Not());
            circuit.AddArc(Depot, node, firsts[k]);
            circuit.AddArc(node, Depot, last);
            var ways = post.Choices.Select(first => steps.Back[from.Task][first.Task]);
            sat.Add(back == LinearExpr.WeightedSum(firsts, ways)).OnlyEnforceIf(last);
            Returns.Add((from, back, last));
            foreach (var (next, to) in post.Choices.Index().Where(entry => MayFollow(from, entry.Item)))
            {
                var holds = sat.NewBoolVar("");
                circuit.AddArc(node, next + 1, holds);
                sat.Add(Turns[from.Task] < Turns[to.Task]).OnlyEnforceIf(holds);

                // Whoever crosses to the back leg must also cross home.
                var between = steps.Forward[from.Task][to.Task] + (from.Leg == to.Leg ? 0 : 2 * steps.Crossing);
                sum.AddTerm((LinearExpr)holds, between);
                Arcs.Add((from.Task, to.Task, between, holds));
            }
        }

        post.Changeovers = sat.NewIntVar(0, steps.Most, "");
        sat.Add(post.Changeovers == sum);
    }

    private bool MayFollow(Choice from, Choice to) =>
        from.Task != to.Task && (from.Leg == to.Leg || to.Leg == Leg.Back) && !before[from.Task].Contains(to.Task);

    // The timetable alone would let a task that takes no time go ahead of its predecessor.
    private void AddPrecedence(StationVariables post)
    {
        foreach (var later in post.Choices)
        {
            foreach (var earlier in post.Choices.Where(choice => before[later.Task].Contains(choice.Task)))
                sat.Add(Turns[earlier.Task] < Turns[later.Task]).OnlyEnforceIf([earlier.Taken, later.Taken]);
        }
    }
}
