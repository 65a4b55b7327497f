namespace Taktwise;

/// <summary>What a worker is called in reports.</summary>
internal sealed class WorkerNameRule() : TextRule<Worker>("name")
{
    public override string Help => "What charts and reports call the worker. Empty for the id.";

    public override bool IsDescriptive => true;

    public override string? Of(Worker owner) => owner.Name;

    public override Worker With(Worker owner, string? value) => owner with { Name = value };
}
