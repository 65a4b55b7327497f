namespace Taktwise;

/// <summary>The times between particular tasks of one station.</summary>
internal sealed class SetupsRule() : Rule<Line>("setups")
{
    public override string Title => "Set-up times";

    public override string Name => "set-up times";

    public override bool IsSetOn(Line owner) => owner.Setups.Count > 0;

    public override bool Binds(Line line) => line.Setups.Any(setup => setup.Time != 0 || setup.Back != 0);

    public override string? Show(Line owner) => Shown.Set(owner.Setups.Select(Show));

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Counted("Pairs of tasks with a set-up time", line.Setups.DistinctBy(setup => (setup.From, setup.To)).Count());

    public override IEnumerable<Clause> Clauses(Line line) =>
        Binds(line) ? [new(this, 0, ClauseReach.EveryStation, "the listed set-up times count")] : [];

    public override Line Relax(Line line, Func<int, bool> keeps) => keeps(0) ? line : line with { Setups = [] };

    /// <summary>A set-up is the same for every model, so those that list a pair must agree on it.</summary>
    public override Line Merge(Line merged, Merging<Line> models)
    {
        var pairs = models.All.SelectMany(line => line.Setups).GroupBy(setup => (setup.From, setup.To)).ToList();
        if (pairs.Find(pair => Differ(pair, setup => setup.Time) || Differ(pair, setup => setup.Back)) is { } clash)
        {
            models.Fault(
                FaultCode.ModelsDisagree,
                $"The models disagree on the set-up from task {clash.Key.From:task} to {clash.Key.To}. Make them agree."
            );
        }

        Setup One(IGrouping<(string, string), Setup> pair) =>
            pair.First() with
            {
                Time = pair.Max(setup => setup.Time),
                Back = pair.Max(setup => setup.Back),
            };
        return merged with { Setups = pairs.ConvertAll(One) };
    }

    public override Line FollowTasks(Line line, Func<string, string?> idOf)
    {
        var kept = new List<Setup>();
        foreach (var setup in line.Setups)
        {
            if (idOf(setup.From) is { } from && idOf(setup.To) is { } to)
                kept.Add(setup with { From = from, To = to });
        }

        return IsSet(line) ? line with { Setups = kept } : line;
    }

    public override void Validate(Validation check)
    {
        var given = new HashSet<(string From, string To, bool IsBack)>();
        for (var index = 0; index < check.Line.Setups.Count; index++)
        {
            if (Fault(check, check.Line.Setups[index], given) is { } fault)
                check.Add(fault with { Key = Key, Setup = index });
        }
    }

    private static string Show(Setup setup) =>
        $"{setup.From} to {setup.To} {Wording.Exact(setup.Time)} or back {Wording.Exact(setup.Back)}";

    private static bool Differ(IEnumerable<Setup> pair, Func<Setup, decimal> time) =>
        pair.Select(time).Where(amount => amount != 0).Distinct().Count() > 1;

    private static LineError? Fault(Validation check, Setup setup, HashSet<(string, string, bool)> given)
    {
        if ((check.IndexOf.ContainsKey(setup.From) ? setup.To : setup.From) is var id && !check.IndexOf.ContainsKey(id))
        {
            return new(
                FaultCode.UnknownTask,
                $"A set-up names task \"{id:task}\", which is not among the tasks.{check.Suggest(id, check.IndexOf.Keys)}"
            );
        }

        if ((Validation.NumberFault(setup.Time) ?? Validation.NumberFault(setup.Back)) is { } fault)
            return new(fault.Kind, $"The set-up from task {setup.From:task} to {setup.To} {fault.Text}");
        var isTwice =
            (setup.Time != 0 && !given.Add((setup.From, setup.To, false)))
            || (setup.Back != 0 && !given.Add((setup.From, setup.To, true)));
        return isTwice
            ? new(
                FaultCode.GivenTwice,
                $"The set-up from task {setup.From:task} to {setup.To} is given twice. Keep one."
            )
            : null;
    }
}
