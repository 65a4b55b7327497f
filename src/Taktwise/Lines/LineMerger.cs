namespace Taktwise;

/// <summary>Combines single-model lines into one mixed-model line. Tasks with one id are one task.</summary>
internal sealed class LineMerger(IReadOnlyList<(Model Model, Line Line)> parts)
{
    private readonly List<LineError> errors = [];

    public Line Merge()
    {
        CheckParts();
        ThrowIfFaulty();
        var merged = new Merging<Line>(parts, errors).Merge(new() { Tasks = [] }, Line.Rules);
        FindLoops([.. merged.Tasks]);
        ThrowIfFaulty();
        errors.AddRange(LineValidator.Check(merged));
        ThrowIfFaulty();
        return merged;
    }

    private void ThrowIfFaulty()
    {
        if (errors.Count > 0)
            throw new LineException(errors);
    }

    private void CheckParts()
    {
        if (parts.Count == 0)
            errors.Add(new(FaultCode.CannotMerge, $"There are no lines to merge."));
        foreach (var id in parts.CountBy(part => part.Model.Id).Where(entry => entry.Value > 1))
            errors.Add(
                new(
                    FaultCode.DuplicateId,
                    $"Two of the lines are for model {id.Key:model}. Give each model its own id."
                )
            );
        foreach (var (model, line) in parts)
        {
            if (line.Models.Count > 1)
                errors.Add(
                    new(
                        FaultCode.CannotMerge,
                        $"The line for model {model.Id:model} already has {line.Models.Count} models. "
                            + $"Only single-model lines can be merged."
                    )
                );

            // The model's demand takes the place of the line's own.
            errors.AddRange(
                LineValidator
                    .Check(line with { Demand = 1 })
                    .Select(error => new LineError(error.Kind, error.Text) { At = $"Model {model.Id}" })
            );
        }
    }

    private void FindLoops(List<WorkTask> tasks)
    {
        var indexOf = tasks.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var givers = parts
            .SelectMany(part =>
                part.Line.Tasks.SelectMany(task =>
                    task.After.Distinct().Select(id => (Arc: (id, task.Id), Model: part.Model.Id))
                )
            )
            .ToLookup(entry => entry.Arc, entry => entry.Model);
        foreach (var loop in Graph.Loops(tasks.ConvertAll(task => task.After.Select(id => indexOf[id]).ToArray())))
        {
            var ids = loop.ConvertAll(task => tasks[task].Id);
            var arcs = ids.Zip(ids.Skip(1), (first, then) =>
                $"{first} before {then} in {Wording.List(givers[(first, then)])}"
            );
            errors.Add(
                new(
                    FaultCode.PrecedenceLoop,
                    $"Between them the models form a loop: {string.Join("; ", arcs)}. "
                        + $"Remove one of these links, or give one of the tasks a different id in one model."
                )
            );
        }
    }
}
