namespace Taktwise;

/// <summary>The equipment at a position.</summary>
internal sealed class EquipmentRule() : NamesRule<StationSite>("equipment")
{
    public override IReadOnlyList<string> Of(StationSite owner) => owner.Equipment;

    public override StationSite With(StationSite owner, IReadOnlyList<string> value) =>
        owner with
        {
            Equipment = value,
        };
}
