using System.Numerics;

namespace Taktwise.Disassembly;

/// <summary>The parts and subassemblies by number, with the tasks that split each.</summary>
internal sealed class AndOrGraph
{
    private readonly Dictionary<string, int> numbers = [];

    public AndOrGraph(Product product)
    {
        foreach (var id in product.Tasks.SelectMany(task => task.Into.Prepend(task.Splits)).OfType<string>())
            numbers.TryAdd(id, numbers.Count);
        Parts = [.. numbers.Keys.Select(id => new Part(id))];
        foreach (var part in product.Parts.Where(part => Has(part.Id)))
            Parts[this[part.Id]] = part;
        var splitters = product.Tasks.ToLookup(task => task.Splits);
        Splitters = Array.ConvertAll(Parts, part => splitters[part.Id].ToArray());
        Children = Array.ConvertAll(Splitters, tasks =>
            tasks.SelectMany(task => task.Into).Select(id => this[id]).ToArray()
        );
        Roots =
        [
            .. Enumerable.Range(0, Parts.Length).Where(IsSubassembly).Except(Children.SelectMany(children => children)),
        ];
    }

    public Part[] Parts { get; }

    public DisassemblyTask[][] Splitters { get; }

    public int[][] Children { get; }

    /// <summary>The subassemblies that no task frees. A sound graph has one: the product.</summary>
    public int[] Roots { get; }

    /// <summary>Each item after everything inside it. The graph must have no loop.</summary>
    public int[] BottomUp => field ??= Graph.Order(Children);

    /// <summary>For each item, a bit for everything that it may yield.</summary>
    public BigInteger[] Inside => field ??= FindInside();

    public int this[string id] => numbers[id];

    public bool Has(string id) => numbers.ContainsKey(id);

    public bool IsSubassembly(int item) => Splitters[item].Length > 0;

    public BigInteger Mask(Func<int, bool> holds) =>
        Enumerable
            .Range(0, Parts.Length)
            .Where(holds)
            .Aggregate(BigInteger.Zero, (mask, item) => mask | (BigInteger.One << item));

    /// <summary>The item and all that it may yield.</summary>
    public BigInteger Whole(string id) => Inside[this[id]] | (BigInteger.One << this[id]);

    public BigInteger CountSequences()
    {
        var counts = new BigInteger[Parts.Length];
        foreach (var item in BottomUp)
        {
            counts[item] = IsSubassembly(item) ? 0 : 1;
            foreach (var task in Splitters[item])
                counts[item] += task.Into.Aggregate(BigInteger.One, (count, id) => count * counts[this[id]]);
        }

        return counts[Roots[0]];
    }

    private BigInteger[] FindInside()
    {
        var inside = new BigInteger[Parts.Length];
        foreach (var item in BottomUp)
        {
            foreach (var child in Children[item])
                inside[item] |= inside[child] | (BigInteger.One << child);
        }

        return inside;
    }
}
