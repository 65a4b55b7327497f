using Taktwise.Planning;

namespace Taktwise.CpSat.Staffing;

/// <summary>Why there is no plan, or no better one, in people's terms.</summary>
internal sealed class StaffReasons(StaffProblem problem)
{
    private const string Loosen = "Allow each person more operations, more machine types or a wider span";

    private readonly StaffTerms terms = problem.Terms;
    private readonly Line line = problem.Terms.Line;

    /// <summary>What counting alone shows. Each of these is a proof that there is no plan at any output.</summary>
    public IEnumerable<string> Obvious()
    {
        if (line.Headcount == 0)
            yield return "Every worker is absent.";
        int[] all = [.. Enumerable.Range(0, problem.Count)];
        foreach (var reason in all.Select(Undoable).OfType<string>())
            yield return reason;
        if (line.Headcount is { } people && people < problem.FewestToCover)
        {
            yield return $"There are {problem.Count} operations, and {StaffTerms.Persons(people)} with at most "
                + $"{problem.MostEach} each can take only {people * problem.MostEach}. "
                + $"Use at least {problem.FewestToCover} people, "
                + $"or allow each {(problem.Count + people - 1) / people} operations.";
        }

        if (line.Workers.Count == 0)
            yield break;
        var able = Array.ConvertAll(all, op => Able([op]));
        foreach (
            var few in able.Where(few => few.Count * problem.MostEach < problem.Count)
                .Distinct(HashSet<int>.CreateSetComparer())
        )
        {
            var theirs = Array.FindAll(all, op => able[op].IsSubsetOf(few));
            if (theirs.Length > few.Count * problem.MostEach)
            {
                yield return $"{OnlyCan(few, theirs)}, and a person may have at most {problem.MostEach}. "
                    + $"Train someone else, or allow each person more operations.";
            }
            else if (few.Count == 1 && !problem.Allows(problem.Kinds.First(kind => kind.Can(theirs[0])), theirs))
            {
                yield return $"{OnlyCan(few, theirs)}, which one person may not have together: each has "
                    + $"{Rules()}. Train someone else.";
            }
        }
    }

    /// <summary>Where a few people's skills set the bound, and not the headcount: who they are.</summary>
    public string? Scarce(PriceBound bound, int people)
    {
        var few = Able(bound.Priced);
        return line.Workers.Count == 0 || few.Count >= people
            ? null
            : $"{OnlyCan(few, bound.Priced)}, which limits the line to {terms.PiecesAtMost(bound.Output(people))}. "
                + $"To make more, train someone else.";
    }

    public string TooFew(PriceBound bound, int people) =>
        $"No plan meets {terms.TargetText()}. "
        + (
            Scarce(bound, people)
            ?? $"When each has {Rules()}, {StaffTerms.Persons(people)} can make at most "
                + $"{terms.PiecesAtMost(bound.Output(people))}. Add people, or lower the target."
        );

    public string NoCover(int people) =>
        $"{StaffTerms.Persons(people)} cannot take all {problem.Count} operations when each has {Rules()}. "
        + $"{Loosen}, or add people.";

    public string NoWay(int people) =>
        $"{StaffTerms.Persons(people)} cannot meet {terms.TargetText()} when each has {Rules()}. "
        + $"{Loosen}, add people, or lower the target.";

    private string Rules() =>
        terms.Allowance
        + (line.Apart.Count > 0 ? ", and none that are kept apart" : "")
        + (line.Limits.Count > 0 ? $", within the limit on {Wording.List(line.Limits.Keys)}" : "");

    private string? Undoable(int op)
    {
        var task = problem.TaskOf(op);
        if (double.IsInfinity(problem.Quickest[op]))
        {
            var away = line.Workers.Where(worker => worker.Can(task)).ToList();
            return $"Only {Wording.People(away)} can do {Operations([op])}, "
                + $"and {(away.Count == 1 ? $"{away[0].Label} is" : "they are")} absent.";
        }

        if (problem.MachineTypes([op]) > terms.MaxMachineTypes)
        {
            return $"Operation {task.Id} needs {Wording.List(task.Needs.Distinct())}, "
                + $"but a person may use only {Wording.Count(terms.MaxMachineTypes, "machine type")}.";
        }

        return problem.PassedLimit([op]) is >= 0 and var limit
            ? $"Operation {task.Id} alone passes the limit on {line.Limits.ElementAt(limit).Key}."
            : null;
    }

    private HashSet<int> Able(int[] ops) =>
        [.. problem.Kinds.Where(kind => ops.Any(kind.Can)).SelectMany(kind => kind.Workers)];

    private string OnlyCan(HashSet<int> few, int[] ops) =>
        $"Of those present, only {Wording.People(few.Order().Select(worker => line.Workers[worker]))} "
        + $"can do {Operations(ops)}";

    private string Operations(int[] ops)
    {
        var skills = ops.Select(op => problem.TaskOf(op).Skill).Distinct().ToList();
        return (ops.Length == 1 ? "operation " : "operations ")
            + Wording.Ids(line, ops.Select(op => problem.Tasks[op]))
            + (skills.Contains(null) ? "" : $" ({Wording.List(skills!)})");
    }
}
