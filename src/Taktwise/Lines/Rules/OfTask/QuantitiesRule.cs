namespace Taktwise;

/// <summary>A task's named amounts. They bind only through the line's limits.</summary>
internal sealed class QuantitiesRule() : AmountsRule<WorkTask>("quantities")
{
    public override string Title => "quantities";

    public override string Help => "An amount that the Limits sheet may cap at each station.";

    public override bool IsDescriptive => true;

    public override IReadOnlyDictionary<string, decimal> Of(WorkTask owner) => owner.Quantities;

    public override WorkTask With(WorkTask owner, IReadOnlyDictionary<string, decimal> value) =>
        owner with
        {
            Quantities = value,
        };

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models) =>
        With(
            merged,
            models
                .All.SelectMany(Of)
                .GroupBy(entry => entry.Key, entry => entry.Value)
                .ToDictionary(name => name.Key, name => name.Max())
        );

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        foreach (var (name, amount) in owner.Quantities)
        {
            if (Validation.NumberFault(amount) is { } fault)
                check.Report(Key, $"The {name:quantity} of task {owner.Id:task}", fault, index);
        }
    }
}
