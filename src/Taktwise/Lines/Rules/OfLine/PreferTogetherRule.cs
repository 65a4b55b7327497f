using TaskGroups = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>;

namespace Taktwise;

/// <summary>
/// Groups that should share a station. No balance breaks a wish, so it has no clause and every relaxed line drops it.
/// </summary>
internal sealed class PreferTogetherRule() : GroupRule("preferTogether")
{
    public override string Help => "A group shares a station where that costs no operator and no cycle time.";

    public override string Title => "Better together";

    public override TaskGroups Of(Line line) => line.PreferTogether;

    public override Line With(Line line, TaskGroups groups) => line with { PreferTogether = groups };
}
