namespace Taktwise.Planning;

/// <summary>Today's assignment, beside the best that its line allows.</summary>
public sealed class Review
{
    internal Review(Balance today, SolveResult shortestCycle, SolveResult fewestOperators)
    {
        Today = today;
        ShortestCycle = shortestCycle;
        FewestOperators = fewestOperators;
    }

    /// <summary>Today's assignment as measured. It may break rules.</summary>
    public Balance Today { get; }

    /// <summary>One sentence for each rule that today's assignment breaks.</summary>
    public IReadOnlyList<string> BrokenRules => Today.BrokenRules;

    /// <summary>
    /// The shortest cycle with today's headcount, or with the line's limit on operators, or the workers present, if
    /// either is lower. Any of those present may be chosen.
    /// </summary>
    public SolveResult ShortestCycle { get; }

    /// <summary>
    /// The fewest operators for the line's cycle time, or for today's achieved one if the line sets none.
    /// </summary>
    public SolveResult FewestOperators { get; }
}
