namespace Taktwise;

/// <summary>The one list of rules, and the guard that refuses by default.</summary>
internal static class LineRules
{
    public static IReadOnlyList<Rule> All { get; } =
    [.. Line.Rules, .. WorkTask.Rules, .. StationSite.Rules, .. Worker.Rules];

    /// <summary>The rules that are stated as groups of tasks.</summary>
    public static IReadOnlyList<GroupRule> Groups { get; } = [.. Line.Rules.OfType<GroupRule>()];

    public static Rule Named(string path) => All.First(rule => rule.Path == path);

    /// <summary>The rules that bind the line and that a method does not keep.</summary>
    /// <param name="line">The line to solve.</param>
    /// <param name="kept">The <see cref="Rule.Path"/> of each rule that the method keeps.</param>
    public static List<Rule> Unkept(Line line, IReadOnlyCollection<string> kept) =>
        Refused(rule => !kept.Contains(rule.Path) && rule.Binds(line));

    /// <summary>The rules that fail a test. A refused list stands for the rules of its entries too.</summary>
    public static List<Rule> Refused(Func<Rule, bool> isRefused)
    {
        List<Rule> refused = [];
        foreach (var rule in All)
        {
            if (isRefused(rule) && !refused.Exists(list => list.Path == rule.List))
                refused.Add(rule);
        }

        return refused;
    }
}
