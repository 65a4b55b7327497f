using TaskGroups = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>;

namespace Taktwise;

/// <summary>Groups of tasks that share one station.</summary>
internal sealed class TogetherRule() : GroupRule("together")
{
    public override string Help => "The tasks of a group must share one station.";

    public override TaskGroups Of(Line line) => line.Together;

    public override Line With(Line line, TaskGroups groups) => line with { Together = groups };

    public override IEnumerable<RuleFact> Facts(Line line) => Counted("Groups kept together", Of(line).Count);

    public override IEnumerable<Clause> Clauses(Line line) => ClausesThat(line, "share a station");
}
