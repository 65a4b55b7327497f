namespace Taktwise.Search;

/// <summary>
/// The least cost by depth-first search with an ever larger allowance. A station that is left half empty may save a
/// tool, so every load is tried, and only small lines are proved.
/// </summary>
internal sealed class CostProof : Activity
{
    private const int MostJobs = 60;
    private const long MostAllowance = 1L << 28;
    private const int StepsPerState = 100;
    private const int BytesPerStep = 2;

    private readonly CostGoal goal;
    private readonly Problem problem;
    private readonly CrewTrial trial;
    private readonly CrewLoads loads;
    private readonly Func<bool> isOver;
    private readonly HashSet<(int Side, int Tool)> copies = [];
    private StateTable<decimal> seen = null!;
    private long allowance = Slice;
    private long end;
    private decimal toBeat;
    private bool isCut;

    public CostProof(CostGoal goal, Func<bool> isEnough)
    {
        this.goal = goal;
        problem = goal.Problem;
        trial = new(problem, problem.Line.CycleLimit, problem.Line.Headcount ?? int.MaxValue);
        isOver = () => goal.Run.IsOver || isEnough();
        loads = CrewLoads.For(trial, isFullOnly: false, isOver);
    }

    public override double Share => 1;

    public override long Work()
    {
        var most = Math.Min(MostAllowance, goal.Run.Settings.MemoryLimit / BytesPerStep);
        if (problem.Count > MostJobs || allowance > most || goal.Leanest is null)
            return 0;
        var start = loads.Steps;
        var budget = allowance;
        end = start + budget;
        allowance *= 4;
        seen = new(CrewState.KeyWords(problem));
        toBeat = goal.ToBeat;
        isCut = false;
        Extend(new(trial), 0);
        if (!isCut)
            goal.RaiseBound(toBeat);
        seen = null!;
        return budget - (end - loads.Steps);
    }

    private void Extend(CrewState state, decimal spent)
    {
        var children = new List<(CrewState State, decimal Spent, decimal Bound)>();
        foreach (var post in Posts.After(trial, state))
        {
            if (loads.Steps >= end || isOver())
            {
                isCut = true;
                return;
            }

            isCut |= !loads.Build(state, post, false, end - loads.Steps, (load, _) => Keep(post, load));
        }

        foreach (
            var (child, cost, bound) in children.OrderBy(entry => entry.Bound).ThenBy(entry => entry.State.JobsLeft)
        )
        {
            if (bound >= toBeat)
                break;
            if (child.JobsLeft > 0)
            {
                Extend(child, cost);
            }
            else if (child.IsBalance(trial.Roster))
            {
                goal.Run.Offer(child.ToAssignment(problem));
                toBeat = goal.ToBeat;
            }
        }

        void Keep(Post post, ReadOnlySpan<int> load)
        {
            end -= problem.Count + StepsPerState;
            if (loads.Steps >= end)
                loads.Stop();
            var child = new CrewState(problem, state, post, load.ToArray());
            var cost = spent + CostOf(post, load);
            var operators = goal.OperatorsFor(child.Left, trial.Operators - child.OperatorsLeft);
            var bound = cost + (goal.Labour * operators);
            if (operators > child.OperatorsLeft || bound >= toBeat)
                return;
            bound += goal.ToolsFor(child.Left);
            if (bound < toBeat && IsCheapest(child, cost))
                children.Add((child, cost, bound));
        }
    }

    private bool IsCheapest(CrewState state, decimal cost)
    {
        if (!state.AddTo(seen, (ulong)state.FloorState.Position, out var number) && seen.Note(number) <= cost)
            return false;
        seen.Note(number) = cost;
        return true;
    }

    // Each side has tools of its own, and so has each replica. The legs of a U share theirs.
    private decimal CostOf(Post post, ReadOnlySpan<int> load)
    {
        decimal tools = 0;
        copies.Clear();
        foreach (var jobSlot in load)
        {
            foreach (var tool in goal.Tools.OfJob[JobSlot.Job(jobSlot)])
                tools += copies.Add((problem.IsSided ? JobSlot.Slot(jobSlot) : 0, tool)) ? goal.Prices[tool] : 0;
        }

        return (goal.Labour * post.Operators) + (tools * (problem.IsSided ? 1 : post.Operators));
    }
}
