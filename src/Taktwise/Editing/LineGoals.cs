namespace Taktwise.Editing;

/// <summary>Orders a line's secondary goals, and switches them on and off. The line may have faults.</summary>
internal static class LineGoals
{
    private static readonly SecondaryGoal[] Usual = Enum.GetValues<SecondaryGoal>();

    /// <summary>The goals that are on, most important first.</summary>
    public static SecondaryGoal[] On(Line line) =>
        line.SecondaryGoals.Count == 0 ? Usual : [.. SecondaryGoalsRule.InForce(line).Intersect(Usual)];

    /// <summary>Those that are on, and then those that are off.</summary>
    public static SecondaryGoal[] Listed(Line line) => [.. On(line).Union(Usual)];

    /// <summary>A goal comes on in last place. One always stays on, since an empty list means all.</summary>
    public static Line Switch(Line line, SecondaryGoal goal, bool isOn) =>
        isOn ? With(line, [.. On(line).Union([goal])])
        : On(line).Length > 1 ? With(line, [.. On(line).Except([goal])])
        : line;

    /// <summary>Moves a goal that is on one place up (-1) or down (1).</summary>
    public static Line Move(Line line, SecondaryGoal goal, int step)
    {
        var goals = On(line).ToList();
        var at = goals.IndexOf(goal);
        if (!goals.Remove(goal))
            return line;
        goals.Insert(Math.Clamp(at + step, 0, goals.Count), goal);
        return With(line, [.. goals]);
    }

    private static Line With(Line line, SecondaryGoal[] goals) =>
        line with
        {
            SecondaryGoals = goals.SequenceEqual(Usual)
                ? []
                : Array.ConvertAll(goals, goal => SecondaryGoalsRule.Words[(int)goal]),
        };
}
