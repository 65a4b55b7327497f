namespace Taktwise;

/// <summary>What a position is called.</summary>
internal sealed class SiteNameRule() : TextRule<StationSite>("name")
{
    public override bool IsDescriptive => true;

    public override string? Of(StationSite owner) => owner.Name;

    public override StationSite With(StationSite owner, string? value) => owner with { Name = value };
}
