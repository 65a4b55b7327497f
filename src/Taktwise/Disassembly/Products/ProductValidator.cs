using System.Numerics;
using static System.FormattableString;

namespace Taktwise.Disassembly;

/// <summary>Finds the faults in a line's disassembly part.</summary>
internal sealed class ProductValidator(Line line, Product product)
{
    public const string Key = "disassembly";
    public const int MostTasks = 500;

    private readonly List<LineError> errors = [];
    private readonly HashSet<string> ids = [.. line.Tasks.Select(task => task.Id)];
    private readonly AndOrGraph graph = new(product);

    public List<LineError> Check()
    {
        if (line.Tasks.Count > MostTasks)
            Fault("A disassembly line can have at most 500 tasks.");
        Number("The station cost", product.StationCost);
        foreach (var twice in product.Tasks.CountBy(task => task.Id).Concat(product.Parts.CountBy(part => part.Id)).Where(entry => entry.Value > 1))
            Fault($"\"{twice.Key}\" is described twice. Keep one.");
        foreach (var task in product.Tasks)
            CheckTask(task);
        foreach (var part in product.Parts)
            CheckPart(part);
        foreach (var (row, sequence) in product.Sequences.Index())
        {
            foreach (var (id, time) in sequence.Times)
            {
                Known(id, $"Sequence {row + 1}");
                Number($"The time of task {id} in sequence {row + 1}", time);
            }

            if (sequence.Times.Values.All(time => time == 0))
                Fault($"Sequence {row + 1} has no tasks. Give it times, or remove it.");
        }

        if (product.IsGraph && errors.Count == 0)
            CheckGraph();
        return errors;
    }

    private void Fault(string message) => errors.Add(new(message) { Key = Key });

    private void Known(string id, string owner)
    {
        if (!ids.Contains(id))
            Fault($"{owner} names task \"{id}\", but no task has that id.{Spelling.Suggest(id, ids)}");
    }

    private void Number(string what, decimal number, decimal least = 0, decimal most = 1e9m)
    {
        if (number < least || number > most || Math.Round(number, 9) != number)
            Fault(Invariant($"{what} is {number}. It must be from {least:N0} to {most:N0}, with at most 9 decimals."));
    }

    private void CheckTask(DisassemblyTask task)
    {
        Known(task.Id, "The disassembly");
        Number($"The cost of task {task.Id}", task.Cost);
        Number($"The failure chance of task {task.Id}", task.FailureChance, most: 1);
        if (task.Destructive is not { } way)
            return;
        Number($"The destructive time of task {task.Id}", way.Time);
        Number($"The destructive cost of task {task.Id}", way.Cost);
        Number($"The value lost by task {task.Id}", way.ValueLost);
        foreach (var position in way.Stations)
            Number($"A destructive station of task {task.Id}", position, 1, line.Stations.Count > 0 ? line.Stations.Count : Catalogue.MostStations);
    }

    private void CheckPart(Part part)
    {
        if (!graph.Has(part.Id))
            Fault($"No task splits or frees the part \"{part.Id}\".{Spelling.Suggest(part.Id, graph.Parts.Select(other => other.Id))}");
        Number($"The value of {part.Id}", part.Value, least: -1e9m);
        Number($"The demand for {part.Id}", part.Demand);
        Number($"The quantity of {part.Id}", part.Quantity, least: 1);
    }

    private void CheckGraph()
    {
        if (product.Sequences.Count > 0)
            Fault("The sequences are both listed and given by \"splits\". Keep one of the two.");
        foreach (var id in ids.Except(product.Tasks.Where(task => task is { Splits: not null, Into.Count: > 0 }).Select(task => task.Id)))
            Fault($"Task {id} is not in the AND/OR graph. Say what it \"splits\", and \"into\" what.");
        foreach (var loop in Graph.Loops(graph.Children))
            Fault($"A subassembly is inside itself: {string.Join(" in ", loop.Select(item => graph.Parts[item].Id))}. Correct one of the tasks that split these.");
        if (graph.Roots.Length > 1)
            Fault($"No task frees {Wording.List([.. graph.Roots.Select(item => graph.Parts[item].Id)])}, but only one can be the whole product. Check their spelling.");
        if (errors.Count > 0)
            return;

        var (subassemblies, needed) = (graph.Mask(graph.IsSubassembly), graph.Mask(item => graph.Parts[item] is { Hazardous: true } or { Demand: > 0 }));
        string First(BigInteger mask) => graph.Parts[(int)BigInteger.TrailingZeroCount(mask)].Id;
        foreach (var task in product.Tasks)
        {
            var freed = BigInteger.Zero;
            foreach (var whole in task.Into.Select(graph.Whole))
            {
                if ((freed & whole & subassemblies) is { IsZero: false } twice)
                    Fault($"Task {task.Id} yields the subassembly {First(twice)} twice. Give each copy its own id and tasks.");
                freed |= whole;
            }

            if ((graph.Inside[graph[task.Splits!]] & needed & ~freed) is { IsZero: false } lost)
                Fault($"{task.Splits} holds {First(lost)}, which must come out, but task {task.Id} does not yield it. Add it to the task's \"into\".");
        }
    }
}
