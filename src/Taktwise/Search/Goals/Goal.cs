namespace Taktwise.Search;

/// <summary>Turns an objective into targets for the searches, and their answers into bounds.</summary>
internal abstract class Goal(Run run, Problem problem)
{
    private const int Remembered = 8;
    private const int BoundsPassedOn = 16;

    private readonly Lock gate = new();
    private readonly List<Target> targets = [];
    private readonly List<(Fraction Cycle, PackingBound Scale)> learnt = [];
    private (Standing? Standing, Target? Target) next;

    public Run Run => run;

    public Problem Problem => problem;

    /// <summary>The easiest target that would beat the best balance. Refuting it ends the search.</summary>
    public Target Next
    {
        get
        {
            lock (gate)
            {
                var standing = run.Standing;
                if (!ReferenceEquals(next.Standing, standing))
                    next = (standing, Beyond(standing));
                return next.Target!;
            }
        }
    }

    /// <summary>
    /// The cycle time, in ticks, and the operators that would just beat a value, or do for a first one.
    /// </summary>
    public abstract (Fraction Cycle, int Operators) Wanted(Fraction? best);

    /// <summary>A target near the bound, where there is room for one below <see cref="Next"/>.</summary>
    public abstract Target? Bold();

    /// <summary>A target for a beam, the bolder the fewer beams have failed of late.</summary>
    public abstract Target ForBeam(int failures);

    /// <summary>Whether the answer is known, or no longer matters.</summary>
    public abstract bool IsSettled(Target target);

    /// <summary>Records a proof that no balance meets the target.</summary>
    public abstract void Refute(Target target);

    /// <summary>Adds a packing bound to a trial. It holds at every shorter cycle time too.</summary>
    public virtual void Learn(Trial trial, PackingBound packingBound)
    {
        lock (gate)
        {
            learnt.Add((trial.Cycle, packingBound));
            if (learnt.Count > BoundsPassedOn)
                learnt.RemoveAt(0);
            foreach (var other in targets.Select(target => target.Trial).Append(trial).Distinct())
            {
                if (other.Problem == problem && other.Cycle <= trial.Cycle)
                    other.Learn(packingBound);
            }
        }
    }

    /// <summary>The same question, asked of a simplified problem.</summary>
    public Target Restate(Target target, Problem other) => At(target.Trial.Cycle, target.Operators, other);

    /// <summary>
    /// The target with a cycle time in ticks. Recent ones are shared, with all that has been learnt about them.
    /// </summary>
    protected Target At(Fraction cycle, int operators, Problem? other = null)
    {
        lock (gate)
        {
            var asked = other ?? problem;
            var alike = targets.FindAll(target => target.Trial.Problem == asked && target.Trial.Cycle == cycle);
            var found = alike.Find(target => target.Operators == operators)
                ?? new Target(alike.FirstOrDefault()?.Trial ?? NewTrial(asked, cycle), operators);
            targets.Remove(found);
            targets.Add(found);
            if (targets.Count > Remembered)
                targets.RemoveAt(targets[0] == next.Target ? 1 : 0);
            return found;
        }
    }

    private Target Beyond(Standing standing)
    {
        var (cycle, operators) = Wanted(standing.Best?.Value);
        return At(cycle, operators);
    }

    private Trial NewTrial(Problem asked, Fraction cycle)
    {
        var trial = new Trial(asked, cycle);
        foreach (var (_, packingBound) in learnt.FindAll(entry => asked == problem && entry.Cycle >= cycle))
            trial.Learn(packingBound);
        return trial;
    }
}
