using TaskGroups = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>;

namespace Taktwise;

/// <summary>Groups in which no two tasks share a station.</summary>
internal sealed class ApartRule() : GroupRule("apart")
{
    public override string Help => "No two tasks of a group may share a station.";

    public override TaskGroups Of(Line line) => line.Apart;

    public override Line With(Line line, TaskGroups groups) => line with { Apart = groups };

    public override IEnumerable<RuleFact> Facts(Line line) => Counted("Groups kept apart", Of(line).Count);

    public override IEnumerable<Clause> Clauses(Line line) => ClausesThat(line, "are kept apart");
}
