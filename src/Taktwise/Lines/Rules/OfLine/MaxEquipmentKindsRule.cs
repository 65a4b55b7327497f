namespace Taktwise;

/// <summary>The most kinds of equipment that one station's tasks may need.</summary>
internal sealed class MaxEquipmentKindsRule() : LimitRule("maxEquipmentKinds")
{
    public override string Title => "Kinds of equipment per station at most";

    public override string Help => "The most kinds of equipment at one station.";

    public override bool IsWhole => true;

    public override decimal? Of(Line owner) => owner.MaxEquipmentKinds;

    public override Line With(Line owner, decimal? value) => owner with { MaxEquipmentKinds = (int?)value };

    public override RuleField Field(Line line) =>
        new("Kinds of equipment", "The most kinds of equipment that one station's tasks may need between them.");

    protected override string ClauseText(decimal value) =>
        $"a station has at most {Wording.Count((int)value, "kind")} of equipment";
}
