namespace Taktwise.Disassembly;

/// <summary>The stages that a product can pass through, made as they are reached. Sequences that meet in a stage share all that follows.</summary>
internal abstract class Space(Catalogue catalogue, Situation situation)
{
    private readonly Dictionary<Stage, Stage> stages = new(new SameStage());
    private readonly Int128 stationCost = Catalogue.Money(catalogue.Product.StationCost);

    public List<Stage> Starts { get; } = [];

    /// <summary>Roughly what the stages and their moves hold.</summary>
    public long Bytes { get; private set; }

    public (Way Way, Stage Next)[] Moves(Stage stage) => stage.Moves ??= [.. Expand(stage)];

    protected abstract IEnumerable<(Way Way, Stage Next)> Expand(Stage stage);

    protected Stage Reach(int row, int[] open, Outlook[] outlooks)
    {
        var outlook = Outlook.Nothing;
        foreach (var item in open)
            outlook = outlook.And(outlooks[item]);
        var stage = new Stage(row, open, outlook);
        var isNew = stages.TryAdd(stage, stage);
        Bytes += isNew ? 200 + (4 * open.Length) : 16;
        return isNew ? stage : stages[stage];
    }

    /// <summary>The outlook of a way alone, when what must follow it cannot start after <paramref name="limit"/>.</summary>
    protected Outlook Of(Way way, int limit) => situation.Leaves(way) && way.Latest(limit) is var latest && latest >= situation.Station
        ? new(way.Ticks, way.Ticks, way.Money, (way.Money * catalogue.CycleTicks) - (stationCost * way.Ticks), latest)
        : default;

    private sealed class SameStage : IEqualityComparer<Stage>
    {
        public bool Equals(Stage? x, Stage? y) => x!.Row == y!.Row && x.Open.AsSpan().SequenceEqual(y.Open);

        public int GetHashCode(Stage stage)
        {
            var hash = stage.Row;
            foreach (var item in stage.Open)
                hash = (hash * 1_000_003) + item;
            return hash;
        }
    }
}
