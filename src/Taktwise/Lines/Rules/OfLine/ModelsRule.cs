namespace Taktwise;

/// <summary>The variants of the product, with their demands.</summary>
internal sealed class ModelsRule() : Rule<Line>("models")
{
    public override RuleForm Form => RuleForm.Demand;

    public override bool IsSetOn(Line owner) => owner.Models.Count > 0;

    public override bool Binds(Line line) => line.Models.Count > 1;

    public override string Show(Line owner) =>
        string.Join(", ", owner.Models.Select(model => $"{model.Id} {Wording.Exact(model.Demand)}"));

    public override IEnumerable<(string Name, string? Value)> Inputs(Line owner) =>
        owner.Models.Select(model => ($"Demand for {model.Id}", Shown.Number(model.Demand)));

    public override Line Merge(Line merged, Merging<Line> models) =>
        merged with
        {
            Models = [.. models.Versions.Select(entry => entry.Model)],
        };

    public override IEnumerable<RuleFact> Facts(Line line) =>
        Binds(line) ? [new("Demand", Wording.Exact(line.Models.Sum(model => model.Demand)), Show(line))] : [];

    public override void Validate(Validation check)
    {
        var models = check.Line.Models;
        var seen = new HashSet<string>();
        foreach (var model in models)
        {
            if (string.IsNullOrWhiteSpace(model.Id))
                check.Fault(FaultCode.NoId, Key, $"A model has no id. Give it one.");
            else if (!seen.Add(model.Id))
                check.Fault(
                    FaultCode.DuplicateId,
                    Key,
                    $"Two models have the id \"{model.Id:model}\". Give each its own."
                );
            var fault = Validation.NumberFault(model.Demand, most: Limits.Demand, anyPlaces: true);
            check.Report(Key, $"The demand for model {model.Id:model}", fault);
        }

        if (models.Count > 0 && models.All(model => model.Demand == 0))
            check.Fault(FaultCode.NoDemand, Key, $"Every model has a demand of 0. Give at least one a demand.");
    }
}
