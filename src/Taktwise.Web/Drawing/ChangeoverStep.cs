namespace Taktwise.Web.Components;

/// <summary>A walk or a set-up between two tasks of a station.</summary>
/// <param name="IsWalk">Whether it is walking, and not a set-up.</param>
/// <param name="Time">On one unit, at the station's speed.</param>
/// <param name="What">What the operator does, in lower case: "take driver".</param>
internal sealed record ChangeoverStep(bool IsWalk, double Time, string What)
{
    public string Name => NameOf(IsWalk);

    public string Instruction => char.ToUpperInvariant(What[0]) + What[1..];

    public static string NameOf(bool isWalk) => isWalk ? "Walking" : "Set-up";

    /// <summary>The styles to paint over one another.</summary>
    public static string[] Layers(bool isWalk) => isWalk ? ["task walking", "dashes"] : ["task setup", "stripes"];

    /// <summary>What follows a task: the walk to the next, then its set-up. The last leads to the next unit.</summary>
    public static IEnumerable<ChangeoverStep> After(Line line, StationView station, PlacedTask placed)
    {
        if (placed is { SetupAfter: 0, WalkingAfter: 0 })
            yield break;
        var tasks = station.Station.Tasks;
        var turn = tasks.TakeWhile(other => other.Task.Id != placed.Task.Id).Count() + 1;
        var next = tasks[turn % tasks.Count];
        var target = $"task {next.Task.Id}{(turn == tasks.Count ? " of the next unit" : "")}";
        if (placed.WalkingAfter > 0)
            yield return new(
                true,
                (double)(placed.WalkingAfter / station.Speed),
                $"{Walk(line, placed, next)} {target}"
            );
        if (placed.SetupAfter > 0)
            yield return new(
                false,
                (double)(placed.SetupAfter / station.Speed),
                $"{SetUp(line, placed, next)} {target}"
            );
    }

    private static string Walk(Line line, PlacedTask from, PlacedTask to)
    {
        var distance = Changeovers.Distance(from.Task, to.Task);
        var walk =
            line.WalkingSpeed is not null && distance > 0 ? $"walk a distance of {Wording.Exact(distance)}" : null;
        if (from.Leg == to.Leg || line.CrossingTime is null)
            return $"{walk} to";
        var cross = $"cross to the {(to.Leg == Leg.Back ? "back" : "front")} leg";
        return walk is null ? $"{cross} for" : $"{cross} and {walk} to";
    }

    private static string SetUp(Line line, PlacedTask from, PlacedTask to)
    {
        List<string> acts = [];
        var listed = from.SetupAfter;
        if (line.ToolChangeTime is { } change && to.Task.Tools.Except(from.Task.Tools).ToList() is [_, ..] tools)
        {
            acts.Add($"take {string.Join(", ", tools)}");
            listed -= change;
        }

        if (line.TurnTime is { } turn && from.Task.Orientation != to.Task.Orientation)
        {
            acts.Add($"turn the product ({to.Task.Orientation ?? "usual way"})");
            listed -= turn;
        }

        if (listed > 0 || acts.Count == 0)
            acts.Add("set up");
        return $"{Wording.List(acts, "and")} for";
    }
}
