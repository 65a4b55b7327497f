namespace Taktwise;

/// <summary>One thing that a planner could relax.</summary>
/// <param name="Rule">The rule that states it.</param>
/// <param name="Index">Which of the rule's groups, tasks or limits it is about.</param>
/// <param name="Reach">How much of the line it is about.</param>
/// <param name="Text">It in words: "tasks 4 and 6 are kept apart".</param>
internal sealed record Clause(Rule Rule, int Index, ClauseReach Reach, string Text);
