using Google.OrTools.Sat;

namespace Taktwise.CpSat;

/// <summary>Who stands where: how many workers of each kind every station has, and what that bars it from.</summary>
internal sealed class CrewModel
{
    private readonly AlikeWorkers[] kinds;
    private readonly List<(StationVariables Post, IntVar Count)>[] places;

    public CrewModel(CpModel sat, ModelScope scope, List<StationVariables> posts)
    {
        kinds = scope.Ticks.Kinds;
        places = [.. kinds.Select(_ => new List<(StationVariables, IntVar)>())];
        foreach (var post in scope.Line.Workers.Count > 0 ? posts : [])
        {
            scope.Token.ThrowIfCancellationRequested();
            var crew = Enumerable.Range(0, kinds.Length).Where(kind => MayStand(kinds[kind], post, scope.Line));
            sat.Add(
                LinearExpr.Sum(crew.Select(kind => Place(sat, post, kind, scope.Ticks)).ToList()) == post.Operators
            );
        }

        foreach (var (kind, counts) in kinds.Zip(places))
        {
            var least = kind.Pin.Position is null ? 0 : kind.Members.Length;
            sat.AddLinearConstraint(LinearExpr.Sum(counts.Select(place => place.Count)), least, kind.Members.Length);
        }
    }

    /// <summary>The workers of each station.</summary>
    public ILookup<StationVariables, int> Read(CpSolverSolutionCallback solution) =>
        kinds
            .Zip(places)
            .SelectMany(each =>
                each.Second.SelectMany(place => Enumerable.Repeat(place.Post, (int)solution.Value(place.Count)))
                    .Zip(each.First.Members)
            )
            .OrderBy(place => place.Second)
            .ToLookup(place => place.First, place => place.Second);

    private static bool MayStand(AlikeWorkers kind, StationVariables post, Line line) =>
        (kind.Pin.Position ?? post.Position) == post.Position
        && (kind.Pin.Side is null || kind.Pin.Side == line.SideNames[post.Side])
        && post.Choices.Exists(choice => kind.Can[choice.Task]);

    private IntVar Place(CpModel sat, StationVariables post, int kind, ScaledTimes ticks)
    {
        var here = sat.NewBoolVar("");
        IntVar count = here;
        if (Math.Min(kinds[kind].Members.Length, post.Sizes[0].Replicas) is > 1 and var most)
        {
            count = sat.NewIntVar(0, most, "");
            sat.Add(count >= here);
            sat.Add(count <= here * most);
        }

        foreach (var choice in post.Choices.Where(choice => !kinds[kind].Can[choice.Task]))
            sat.AddImplication(here, choice.Taken.Not());
        post.Crew.Add((ticks.OfKinds[kind], here));
        places[kind].Add((post, count));
        return count;
    }
}
