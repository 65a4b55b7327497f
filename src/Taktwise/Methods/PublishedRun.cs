using System.Globalization;
using Taktwise.Methods.Construction;
using Taktwise.Search;

namespace Taktwise.Methods;

/// <summary>One run of a published method: its line, settings and random numbers.</summary>
internal sealed class PublishedRun(Run run, PublishedMethod method)
{
    public Line Line => run.Line;

    public MethodProblem Problem { get; } = new(run.Line);

    public SplitMix Dice { get; } = new(run.Settings.Seed);

    public PublishedMethod Method => method;

    public bool IsOver => run.IsOver;

    /// <summary>Whether the goals after the main objective are wanted.</summary>
    public bool Polishes => run.Settings.Polish;

    public string Word(string name) => method.Settings.GetValueOrDefault(name) ?? method.Definition.Find(name)!.Default;

    public double Number(string name) => double.Parse(Word(name), CultureInfo.InvariantCulture);

    public int Whole(string name) => (int)Number(name);

    /// <summary>
    /// The plan as the evaluator sees it, or null if it is over the cap that the objective leaves aside.
    /// </summary>
    public Incumbent? Judge(Plan plan)
    {
        var assignment = plan.ToAssignment(Problem);
        if (
            Line is { Operators: { } operators, CycleLimit: { } cycle }
            && Evaluator.Evaluate(Line, assignment) is var balance
            && (Line.Goal == Objective.Operators ? balance.Operators > operators : balance.ExactCycleTime > cycle)
        )
            return null;
        return run.Judge(assignment);
    }

    /// <summary>Hands in a plan. It replaces an earlier one that is no better in the objective.</summary>
    public void Offer(Plan plan)
    {
        if (Judge(plan) is not { } found)
            return;
        if (run.Standing.Best is null)
            run.Offer(found.Assignment);
        else
            run.Adopt(found);
    }

    /// <summary>The only bound that these methods claim: the heaviest model's work must fit the line.</summary>
    public Fraction WorkBound()
    {
        var work = Problem.Tick * Problem.Work;
        return Line.Goal switch
        {
            Objective.Operators => Fraction.Max(1, new((work / Line.CycleLimit!.Value).Ceiling(), 1)),
            Objective.Cycle => work
                / (Line.Stations.Count > 0 ? Line.Stations.Sum(site => site.Speed) : Line.Operators!.Value),
            _ => 0,
        };
    }
}
