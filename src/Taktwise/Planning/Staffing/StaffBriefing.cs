namespace Taktwise.Planning;

/// <summary>Bars on one scale, each of pieces that are coloured by their <c>Kind</c>. Page only.</summary>
/// <param name="Title">What the chart is called.</param>
/// <param name="Note">How to read it.</param>
/// <param name="Bars">From the top, each with the figure that is written at its end.</param>
/// <param name="Level">A value that is drawn as a line down the chart, with its name.</param>
internal sealed record PiecedBarsPart(
    string Title,
    string Note,
    IReadOnlyList<(string Name, (string Text, double Value, string Kind)[] Pieces, string End)> Bars,
    (string Name, double Value) Level
) : BriefingPart(Title)
{
    /// <summary>Every kind, in the order of the colours.</summary>
    public required IReadOnlyList<string> Kinds { get; init; }
}

internal static class StaffBriefing
{
    private const string Kind = "Staffing";
    private const string NoMachine = "No machine";
    private const int MostNamed = 4;

    public static Briefing Of(StaffResult result)
    {
        var line = result.Line;
        BriefingPart[] notes = result.Notes.Count > 0 ? [new SentencesPart("Notes", result.Notes)] : [];
        if (result.Plan is not { } plan)
        {
            var why = result.Status == SolveStatus.Infeasible ? "Impossible" : "None found";
            return new(Kind, line, result.Status, why, result.Reason!, notes);
        }

        string[] kinds = [.. plan.Operations.Select(operation => MachineOf(operation.Task)).Distinct()];
        BriefingPart[] machines = plan.Machines.Length > 0 ? [Machines(plan)] : [];
        return new(
            Kind,
            line,
            result.Status,
            result.Status == SolveStatus.Optimal ? "Proved" : "Not proved",
            Verdict(result, plan),
            [
                Loads(plan, kinds),
                People(result.Terms, plan),
                Capacities(result.Terms, plan, kinds),
                Operations(result.Terms, plan),
                .. machines,
                .. notes,
            ]
        );
    }

    /// <summary>The sentences of the answer, one to a line.</summary>
    public static string Verdict(StaffResult result, StaffPlan plan)
    {
        var terms = result.Terms;
        var people = plan.People.Length;
        var efficiency = plan.Operations.Sum(operation => operation.StandardTime) * plan.Output / terms.Period / people;
        List<string> sentences =
        [
            $"{StaffTerms.Persons(people)} can make {terms.Pieces(plan.Output)}, "
                + $"an efficiency of {Briefing.Percent(efficiency)} on standard times.",
            Proof(result),
        ];
        if (!terms.SeeksFewest && terms.Target is not null)
            sentences.Add($"That {(terms.IsMetBy(plan.Output) ? "meets" : "misses")} {terms.TargetText()}.");
        sentences.Add(Bottleneck(plan));
        if (result.Spare.Length > 0)
            sentences.Add($"Not needed: {Wording.People(result.Spare)}.");
        else if (!terms.SeeksFewest && terms.Line.Headcount - people is > 0 and var spare)
            sentences.Add($"Not needed: {StaffTerms.Persons(spare)} of the {terms.Line.Headcount}.");
        if (terms.Line.Present < terms.Line.Workers.Count)
            sentences.Add($"Absent: {Wording.People(terms.Line.Workers.Where(worker => worker.Absent))}.");
        return string.Join('\n', sentences);
    }

    private static string Proof(StaffResult result)
    {
        var terms = result.Terms;
        var gap = result.Gap < 0.001 ? "under 0.1%" : Briefing.Percent(result.Gap);
        return (terms.SeeksFewest, result.Status == SolveStatus.Optimal) switch
        {
            (true, true) => $"Proved: no fewer can meet {terms.TargetText()}.",
            (true, false) => $"That meets {terms.TargetText()}. Fewer may too, but not fewer than {result.Bound:0}.",
            (false, true) => "Proved: no plan makes more, to within 0.01%.",
            _ => $"Not proved best, but no plan makes more than {terms.PiecesAtMost(result.Bound)}: a gap of {gap}.",
        };
    }

    private static string Bottleneck(StaffPlan plan)
    {
        var manned = plan.Operations.Count(operation => operation.Capacity is not null);
        List<WorkTask> tight = [.. plan.Operations.Where(each => each.IsBottleneck).Select(each => each.Task)];
        var names = tight.Select(task =>
            tight.Count > MostNamed || task.Name is null ? task.Id : $"{task.Id} ({task.Name})"
        );
        return tight.Count == manned && manned > 1
            ? "There is no one bottleneck: every operation has the same capacity."
            : $"The bottleneck is {(tight.Count == 1 ? "operation" : "operations")} {Wording.List(names)}.";
    }

    private static PiecedBarsPart Loads(StaffPlan plan, string[] kinds) =>
        new(
            "Loads",
            "Each person's working time at the plan's output, by operation. Colours are machine types.",
            [
                .. plan.People.Select(person =>
                    (
                        person.Name,
                        person
                            .Shares.Select(share => (Briefing.Label(share.Task), share.Load, MachineOf(share.Task)))
                            .ToArray(),
                        Briefing.Percent(person.Load)
                    )
                ),
            ],
            ("Fully loaded", 1)
        )
        {
            Kinds = kinds,
        };

    private static PiecedBarsPart Capacities(StaffTerms terms, StaffPlan plan, string[] kinds)
    {
        (string, double, string)[] Pieces(StaffedOperation operation) =>
            [
                .. operation.People.Select(person =>
                    (
                        person.Name,
                        operation.Capacity!.Value * person.Shares.First(share => share.Task == operation.Task).Share,
                        MachineOf(operation.Task)
                    )
                ),
            ];
        return new(
            "Capacities",
            $"The pieces {terms.PerPeriod} that each operation could pass, by person.",
            [
                .. plan
                    .Operations.Where(operation => operation.Capacity is not null)
                    .Select(each => (Briefing.Label(each.Task), Pieces(each), Briefing.Number(each.Capacity))),
            ],
            ($"The line's output, {Briefing.Number(plan.Output)}", plan.Output)
        )
        {
            Kinds = kinds,
        };
    }

    private static TablePart People(StaffTerms terms, StaffPlan plan) =>
        new(
            "People",
            ["Person", "Operation", "Machine", "Share", "Pieces", "Time", "Load"],
            [
                .. plan.People.SelectMany(person =>
                    person.Shares.Select(
                        (share, k) =>
                            new[]
                            {
                                k == 0 ? person.Name : "",
                                Briefing.Label(share.Task),
                                Listed(share.Task.Needs),
                                Briefing.Percent(share.Share),
                                Briefing.Number(share.Share * plan.Output),
                                Briefing.Percent(share.Load),
                                k == 0 ? Briefing.Percent(person.Load) : "",
                            }
                    )
                ),
            ],
            3,
            $"Share: of the operation's pieces. Pieces: {terms.PerPeriod}. Time: of the person's. "
                + $"Each has {terms.Allowance}."
        );

    private static TablePart Operations(StaffTerms terms, StaffPlan plan) =>
        new(
            "Operations",
            ["Operation", "Machine", "People", "Standard time", "Capacity"],
            [
                .. plan.Operations.Select(operation =>
                    new[]
                    {
                        Briefing.Label(operation.Task),
                        Listed(operation.Task.Needs),
                        Listed([.. operation.People.Select(person => person.Name)]),
                        Briefing.Time(terms.Line, operation.StandardTime),
                        Briefing.Number(operation.Capacity),
                    }
                ),
            ],
            3,
            $"Capacity: the pieces {terms.PerPeriod} at which its people are fully loaded."
        );

    private static TablePart Machines(StaffPlan plan) =>
        new(
            "Machines",
            ["Type", "Needed", "In use"],
            [
                .. plan.Machines.Select(need =>
                    new[] { need.Type, Wording.Number(need.Count), Briefing.Percent(need.InUse / need.Count) }
                ),
            ],
            1,
            "Nobody shares a machine. In use: the part of the time in which they run."
        );

    private static string MachineOf(WorkTask task) => task.Needs.Count == 0 ? NoMachine : Listed(task.Needs);

    private static string Listed(IReadOnlyList<string> names) => names.Count == 0 ? "-" : string.Join(", ", names);
}
