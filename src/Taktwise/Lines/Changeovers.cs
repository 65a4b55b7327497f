namespace Taktwise;

/// <summary>What an operator spends between two tasks, in billionths at speed 1.</summary>
/// <param name="Setup">The listed set-up, changing tools and turning the product.</param>
/// <param name="Walking">From one task's place to the other's.</param>
internal readonly record struct Changeover(long Setup, long Walking)
{
    public long Total => Setup + Walking;
}

/// <summary>The changeover between any two tasks of a valid line, by their indexes.</summary>
internal sealed class Changeovers
{
    /// <summary>A walk is rounded up to this many decimals, since a distance over a speed seldom ends.</summary>
    public const int WalkingDecimals = 4;

    private readonly Line line;
    private readonly Dictionary<long, (long Time, long Back)> listed = [];
    private readonly string[][] tools;
    private readonly long toolChange;
    private readonly long turn;

    public Changeovers(LineIndex index)
    {
        line = index.Line;
        tools = line.ToolChangeTime is null ? [] : [.. line.Tasks.Select(task => task.Tools)];
        toolChange = LineIndex.Billionths(line.ToolChangeTime ?? 0);
        turn = LineIndex.Billionths(line.TurnTime ?? 0);
        Crossing = line.Layout == Layout.U ? LineIndex.Billionths(line.CrossingTime ?? 0) : 0;
        foreach (var setup in line.Setups)
        {
            // A pair may be listed twice, once for each of its times.
            var key = Key(index.IndexOf(setup.From)!.Value, index.IndexOf(setup.To)!.Value);
            var (time, back) = listed.GetValueOrDefault(key);
            listed[key] = (time + LineIndex.Billionths(setup.Time), back + LineIndex.Billionths(setup.Back));
        }
    }

    /// <summary>From one leg of a U to the other. A station with tasks on both walks it twice.</summary>
    public long Crossing { get; }

    /// <param name="from">The task that ends.</param>
    /// <param name="to">The task that begins.</param>
    /// <param name="isBack">Whether that is on the next unit.</param>
    public Changeover Between(int from, int to, bool isBack)
    {
        var given = listed.GetValueOrDefault(Key(from, to));
        var setup = isBack ? given.Back : given.Time;
        if (toolChange > 0 && !HasAll(tools[from], tools[to]))
            setup += toolChange;
        var (one, other) = (line.Tasks[from], line.Tasks[to]);
        if (turn > 0 && one.Orientation != other.Orientation)
            setup += turn;
        if (line.WalkingSpeed is not { } speed)
            return new(setup, 0);
        var walk = Math.Round(Distance(one, other) / speed, WalkingDecimals, MidpointRounding.ToPositiveInfinity);
        return new(setup, LineIndex.Billionths(walk));
    }

    /// <summary>The walk between two tasks' places: along the product, and then across it.</summary>
    public static decimal Distance(WorkTask one, WorkTask other) =>
        Math.Abs((one.X ?? 0) - (other.X ?? 0)) + Math.Abs((one.Y ?? 0) - (other.Y ?? 0));

    private static bool HasAll(string[] held, string[] wanted)
    {
        foreach (var tool in wanted)
        {
            if (Array.IndexOf(held, tool) < 0)
                return false;
        }

        return true;
    }

    // Spread out, since a long's hash is the exclusive or of its halves.
    private long Key(int from, int to) => ((long)from * line.Tasks.Count) + to;
}
